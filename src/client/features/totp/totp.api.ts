import type { ProofInput } from '../../../contract/passwords.ts';
import type {
  CodeInput,
  RecoveryCodes,
  SecondFactorInput,
  TotpSetup,
  TotpStatus,
  TrustedDevice,
} from '../../../contract/totp.ts';
import { type Answer, type Api, path, requireToken } from '../../shared/connectivity/api.ts';

export const passSecondFactor = async (api: Api, input: SecondFactorInput): Promise<string> =>
  requireToken(await api.post('/login/second-factor', input, { public: true, setsCookie: true }));

export const getStatus = (api: Api): Answer<TotpStatus> => api.get('/totp');

export const startSetup = (api: Api, proof: ProofInput): Answer<TotpSetup> =>
  api.post('/totp', proof);

export const confirmSetup = (api: Api, input: CodeInput): Answer<RecoveryCodes> =>
  api.post('/totp/confirm', input);

export const replaceRecoveryCodes = (api: Api, proof: ProofInput): Answer<RecoveryCodes> =>
  api.post('/totp/recovery-codes', proof);

export const removeSecondFactor = (api: Api, proof: ProofInput): Answer =>
  api.post('/totp/remove', proof);

export const listTrustedDevices = (api: Api): Answer<TrustedDevice[]> =>
  api.get('/trusted-devices');

export const endTrust = (api: Api, id: string): Answer => api.delete(path`/trusted-devices/${id}`);

/** @public @deprecated Earlier names, which forks may use. */
export {
  passSecondFactor as sendSecondFactor,
  replaceRecoveryCodes as replaceCodes,
  removeSecondFactor as turnOff,
  endTrust as revokeDevice,
};
