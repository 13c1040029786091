import type { RegisterReply } from '../../../contract/registration.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { withPlainPassword } from '../../shared/form/newPassword.ts';
import type { RegistrationValues } from './registration.actions.ts';

export const register = (api: Api, values: RegistrationValues): Answer<RegisterReply> =>
  api.post(
    'ticket' in values ? '/register/provider' : '/register',
    'newPassword' in values ? withPlainPassword(values) : values,
    { public: true, setsCookie: true },
  );
