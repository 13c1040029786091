import type {
  PublicKeyCredentialCreationOptionsJSON as CreationOptions,
  PublicKeyCredentialRequestOptionsJSON as RequestOptions,
} from '@simplewebauthn/browser';
import type {
  NewPasskey,
  Passkey,
  PasskeyLoginInput,
  PasskeyName,
  PasskeyRequest,
} from '../../../contract/passkeys.ts';
import type { ProofInput } from '../../../contract/passwords.ts';
import { type Answer, type Api, path, requireToken } from '../../shared/connectivity/api.ts';

export const getLoginOptions = (api: Api): Answer<RequestOptions> =>
  api.post('/login/passkey/options', undefined, { public: true });

export const getProofOptions = (api: Api): Answer<RequestOptions> =>
  api.post('/proof/passkey/options');

export const getProofFactorOptions = (api: Api): Answer<RequestOptions> =>
  api.post('/proof/second-factor/options');

export const logInWithPasskey = async (api: Api, input: PasskeyLoginInput): Promise<string> =>
  requireToken(await api.post('/login/passkey', input, { public: true, setsCookie: true }));

export const listPasskeys = (api: Api): Answer<Passkey[]> => api.get('/passkeys');

export const getCreationOptions = (api: Api, input: PasskeyRequest): Answer<CreationOptions> =>
  api.post('/passkeys/options', input);

export const addPasskey = (api: Api, input: NewPasskey): Answer => api.post('/passkeys', input);

export const renamePasskey = (api: Api, id: string, input: PasskeyName): Answer =>
  api.patch(path`/passkeys/${id}`, input);

export const removePasskey = (api: Api, id: string, input: ProofInput): Answer =>
  api.post(path`/passkeys/${id}/remove`, input);

/** @public @deprecated Earlier names, which forks may use. */
export { logInWithPasskey as loginWithPasskey };
