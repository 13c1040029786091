import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { IncompleteLink } from '../../../shared/components/IncompleteLink.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ResetPasswordForm } from '../components/ResetPasswordForm.tsx';
import { passwordResetRequested } from '../passwords.actions.ts';
import { passwordsFeature } from '../passwords.saga.ts';

export default function ResetPasswordPage(): ReactElement {
  useFeature(passwordsFeature);
  const token = useLinkToken();
  const form = useSubmit(passwordResetRequested, { token });
  const { passwordMinLength } = useSelector(selectSettings);
  if (!token) return <IncompleteLink renewAt="/forgot-password" />;
  return (
    <CardPage title="Choose a new password" lead="This logs out every device.">
      <ResetPasswordForm {...form} minLength={passwordMinLength} />
      <p className="card-note">
        Has the link expired? <Link to="/forgot-password">Get a new one</Link>
      </p>
    </CardPage>
  );
}
