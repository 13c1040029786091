import type { RecipientInput } from '../../../contract/passwords.ts';
import type { Profile, ProfileChanges } from '../../../contract/profile.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const getProfile = (api: Api, userId: string): Answer<Profile> =>
  api.get(path`/profile/${userId}`);

export const updateProfile = (api: Api, userId: string, changes: ProfileChanges): Answer =>
  api.patch(path`/profile/${userId}`, changes);

export const cancelEmailChange = (api: Api, userId: string): Answer =>
  api.delete(path`/profile/${userId}/pending-email`);

export const resendVerification = (api: Api, input: RecipientInput): Answer =>
  api.post('/email/resend', input, { public: true });
