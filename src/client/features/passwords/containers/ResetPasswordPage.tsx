import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link, useLocation } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ResetPasswordForm } from '../components/ResetPasswordForm.tsx';
import { firstPasswordRequested, passwordResetRequested } from '../passwords.actions.ts';
import { passwordsFeature } from '../passwords.saga.ts';

export default function ResetPasswordPage(): ReactElement {
  useFeature(passwordsFeature);
  const token = useLinkToken();
  // An operator's invitation is a reset link too, for somebody who has no password to reset.
  const isFirst = useLocation().search.startsWith('?welcome');
  const form = useSubmit(isFirst ? firstPasswordRequested : passwordResetRequested, { token });
  const { passwordMinLength } = useSelector(selectSettings);
  if (!token) return <IncompleteLink renewAt="/forgot-password" />;
  return (
    <CardPage
      title={isFirst ? 'Welcome' : 'Choose a new password'}
      lead={
        isFirst ? 'Choose the password that you will log in with.' : 'This logs out every device.'
      }
    >
      <ResetPasswordForm {...form} minLength={passwordMinLength} isFirst={isFirst} />
      <p className="card-note">
        Has the link expired? <Link to="/forgot-password">Get a new one</Link>
      </p>
    </CardPage>
  );
}
