import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFullApi, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { useProfile } from '../../profile/containers/useProfile.ts';
import { ChangePasswordForm } from '../components/ChangePasswordForm.tsx';
import { passwordChangeRequested } from '../passwords.actions.ts';
import { passwordsFeature } from '../passwords.saga.ts';

export default function PasswordPage(): ReactElement {
  useFeature(passwordsFeature);
  const form = useSubmit(passwordChangeRequested);
  const { passwordMinLength } = useSelector(selectSettings);
  const endsSessions = useSelector(selectHasFullApi);
  return (
    <>
      <PageHeading
        title="Password"
        lead={endsSessions && 'A new one logs out your other devices.'}
      />
      <Loaded from={useProfile()}>
        {(user) => (
          <Section>
            <ChangePasswordForm
              {...form}
              user={user}
              minLength={passwordMinLength}
              proof={<ProofField />}
            />
          </Section>
        )}
      </Loaded>
    </>
  );
}
