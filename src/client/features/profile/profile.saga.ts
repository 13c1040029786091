import { onLoad } from '../../shared/resource/resource.saga.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { getProfile } from './profile.api.ts';
import { profile } from './profile.reducer.ts';

export const profileFeature: Feature = {
  slices: [profile],
  watchers: [onLoad(profile, getProfile)],
};
