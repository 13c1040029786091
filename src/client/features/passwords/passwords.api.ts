import type {
  ChangePasswordInput,
  RecipientInput,
  ResetPasswordInput,
} from '../../../contract/passwords.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const changePassword = (api: Api, userId: string, input: ChangePasswordInput): Answer =>
  api.post(path`/password/${userId}/change`, input);

export const requestReset = (api: Api, input: RecipientInput): Answer =>
  api.post('/password/reset/request', input, { public: true });

export const resetPassword = (api: Api, input: ResetPasswordInput): Answer =>
  api.post('/password/reset/confirm', input, { public: true });
