import type { RegisterReply } from '../../../contract/registration.ts';
import type { SetupLink } from '../../../contract/setup.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { withPlainPassword } from '../../shared/form/newPassword.ts';
import type { SetupValues } from './setup.actions.ts';

export const checkSetupLink = (api: Api, token: string): Answer<SetupLink> =>
  api.post('/setup/check', { token }, { public: true });

export const createFirstAdmin = (api: Api, values: SetupValues): Answer<RegisterReply> =>
  api.post('/setup', withPlainPassword(values), { public: true, setsCookie: true });
