import type { RegisterInput, RegisterReply } from '../../../contract/registration.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';

export const register = (api: Api, input: RegisterInput): Answer<RegisterReply> =>
  api.post('/register', input, { public: true });
