import { useSelector } from 'react-redux';
import type { Profile } from '../../../../contract/profile.ts';
import { type Loadable, useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { profile } from '../profile.reducer.ts';
import { profileFeature } from '../profile.saga.ts';

/** Loads the signed-in user's profile. */
export function useProfile(): Loadable<Profile> {
  useFeature(profileFeature);
  return useResource(profile, useSelector(selectUserId));
}
