import { lazy, type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFullApi, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { resendRequested } from '../../email/email.actions.ts';
import { emailFeature } from '../../email/email.saga.ts';
import { PendingEmail } from '../components/PendingEmail.tsx';
import { ProfileDetails } from '../components/ProfileDetails.tsx';
import { ProfileForm } from '../components/ProfileForm.tsx';
import { emailChangeCancelRequested, profileUpdateRequested } from '../profile.actions.ts';
import { useProfile } from './useProfile.ts';

const SavedCard = lazy(() => import('../../cards/containers/SavedCard.tsx'));

export default function ProfilePage(): ReactElement {
  useFeature(emailFeature);
  const loaded = useProfile();
  const canEdit = useSelector(selectHasFullApi);
  const { emailVerification, stripePublishableKey } = useSelector(selectSettings);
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
            <Suspense>{stripePublishableKey && <SavedCard />}</Suspense>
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
