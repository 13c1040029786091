import { type ReactElement, Suspense } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFullApi, selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { ProfileDetails } from '../components/ProfileDetails.tsx';
import { ProfileForm } from '../components/ProfileForm.tsx';
import { profileUpdateRequested } from '../profile.actions.ts';
import { ProfileSections } from '../profile.slots.ts';
import { useProfile } from './useProfile.ts';

export default function ProfilePage(): ReactElement {
  const loaded = useProfile();
  const canEdit = useSelector(selectHasFullApi);
  const { emailVerification } = useSelector(selectSettings);
  const update = useSubmit(profileUpdateRequested);
  return (
    <>
      <PageHeading title="Profile" lead="Who you are here." />
      <Loaded from={loaded}>
        {(user) => (
          <>
            <ProfileDetails {...user} />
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
