import type { RegisterReply } from '../../../contract/registration.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { withPlainPassword } from '../../shared/form/newPassword.ts';
import type { RegistrationValues } from './registration.actions.ts';

export const register = (api: Api, values: RegistrationValues): Answer<RegisterReply> =>
  'ticket' in values
    ? api.post('/register/provider', values, { public: true, setsCookie: true })
    : api.post('/register', withPlainPassword(values), { public: true, setsCookie: true });
