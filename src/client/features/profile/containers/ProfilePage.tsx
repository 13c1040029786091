import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { ProfileDetails } from '../components/ProfileDetails.tsx';
import { profile } from '../profile.reducer.ts';
import { profileFeature } from '../profile.saga.ts';

export default function ProfilePage(): ReactElement {
  useFeature(profileFeature);
  const loaded = useResource(profile, useSelector(selectUserId));
  return (
    <>
      <PageHeading title="Profile" lead="Who you are here." />
      <Loaded from={loaded}>{(user) => <ProfileDetails {...user} />}</Loaded>
    </>
  );
}
