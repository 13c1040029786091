import type { Profile } from '../../../contract/profile.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const getProfile = (api: Api, userId: string): Answer<Profile> =>
  api.get(path`/profile/${userId}`);
