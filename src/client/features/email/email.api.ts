import type { LinkInput } from '../../../contract/common.ts';
import type { RecipientInput } from '../../../contract/passwords.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const verifyEmail = (api: Api, input: LinkInput): Answer =>
  api.post('/email/verify', input, { public: true });

export const resendVerification = (api: Api, input: RecipientInput): Answer =>
  api.post('/email/resend', input, { public: true });

export const undoEmailChange = (api: Api, input: LinkInput): Answer =>
  api.post('/email/undo', input, { public: true });
