import type { EmailChallenge, EmailCodeInput } from '../../../contract/email-login.ts';
import type { RecipientInput } from '../../../contract/passwords.ts';
import { type Answer, type Api, requireToken } from '../../shared/connectivity/api.ts';

export const requestCode = (api: Api, input: RecipientInput): Answer<EmailChallenge> =>
  api.post('/login/email', input, { public: true });

export const logInWithCode = async (api: Api, input: EmailCodeInput): Promise<string> =>
  requireToken(await api.post('/login/email/confirm', input, { public: true, setsCookie: true }));
