import { type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFullApi, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { PendingEmail } from '../components/PendingEmail.tsx';
import { ProfileDetails } from '../components/ProfileDetails.tsx';
import { ProfileForm } from '../components/ProfileForm.tsx';
import {
  emailChangeCancelRequested,
  profileUpdateRequested,
  resendRequested,
} from '../profile.actions.ts';
import { ProfileSections } from '../profile.slots.ts';
import { useProfile } from './useProfile.ts';

export default function ProfilePage(): ReactElement {
  const loaded = useProfile();
  const canEdit = useSelector(selectHasFullApi);
  const { emailVerification } = useSelector(selectSettings);
  const update = useSubmit(profileUpdateRequested);
  const cancel = useSubmit(emailChangeCancelRequested);
  const resend = useSubmit(resendRequested, { username: loaded.data?.username ?? '' });
  return (
    <>
      <PageHeading title="Profile" lead="Who you are here." />
      <Loaded from={loaded}>
        {(user) => (
          <>
            <ProfileDetails {...user} />
            {user.pendingEmail && (
              <PendingEmail email={user.pendingEmail} resend={resend} cancel={cancel} />
            )}
            <Suspense>
              <ProfileSections user={user} />
            </Suspense>
            {canEdit && (
              <ProfileForm
                {...update}
                user={user}
                confirmsEmail={emailVerification !== 'off'}
                proof={<ProofField />}
              />
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
