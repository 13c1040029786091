import type { LoginInput } from '../../../contract/auth.ts';
import { type Answer, type Api, requireToken } from '../../shared/connectivity/api.ts';

export const login = async (api: Api, input: LoginInput): Promise<string> =>
  requireToken(await api.post('/login', input, { public: true, setsCookie: true }));

export const logout = (api: Api): Answer =>
  api.post('/logout', undefined, { public: true, setsCookie: true });

export const renewToken = (api: Api): Promise<string> => api.tokens.renew();
