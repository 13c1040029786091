import type { LinkInput } from '../../../contract/common.ts';
import type { EmailCorrection } from '../../../contract/email.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const verifyEmail = (api: Api, input: LinkInput): Answer =>
  api.post('/email/verify', input, { public: true });

export const undoEmailChange = (api: Api, input: LinkInput): Answer =>
  api.post('/email/undo', input, { public: true });

export const disownEmail = (api: Api, input: LinkInput): Answer =>
  api.post('/email/disown', input, { public: true });

export const correctEmail = (api: Api, input: EmailCorrection): Answer =>
  api.post('/email/correct', input, { public: true });

/** @public @deprecated It has moved to `profile`. */
export { resendVerification } from '../profile/profile.api.ts';
