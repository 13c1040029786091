import type {
  PublicKeyCredentialCreationOptionsJSON as CreationOptions,
  PublicKeyCredentialRequestOptionsJSON as RequestOptions,
} from '@simplewebauthn/browser';
import type { ProofInput } from '../../../contract/passwords.ts';
import type {
  AppSetup,
  AppSetupInput,
  AppSetupReply,
  ChallengeInput,
  PasskeySetupInput,
  PasskeyStepInput,
  StepUpNeeds,
  StepUpReply,
} from '../../../contract/second-factor.ts';
import { type Answer, type Api, requireToken } from '../../shared/connectivity/api.ts';

const PUBLIC = { public: true };
const ENDS_LOGIN = { public: true, setsCookie: true };

export const getStepOptions = (api: Api, input: ChallengeInput): Answer<RequestOptions> =>
  api.post('/login/second-factor/passkey/options', input, PUBLIC);

export const passPasskeyStep = async (api: Api, input: PasskeyStepInput): Promise<string> =>
  requireToken(await api.post('/login/second-factor/passkey', input, ENDS_LOGIN));

export const getSetupOptions = (api: Api, input: ChallengeInput): Answer<CreationOptions> =>
  api.post('/login/setup/passkey/options', input, PUBLIC);

export const setUpPasskey = async (api: Api, input: PasskeySetupInput): Promise<string> =>
  requireToken(await api.post('/login/setup/passkey', input, ENDS_LOGIN));

export const getAppKey = (api: Api, input: ChallengeInput): Answer<AppSetup> =>
  api.post('/login/setup/totp', input, PUBLIC);

export const setUpApp = (api: Api, input: AppSetupInput): Answer<AppSetupReply> =>
  api.post('/login/setup/totp/confirm', input, ENDS_LOGIN);

export const getStepUpNeeds = (api: Api): Answer<StepUpNeeds> => api.get('/step-up');

export const beginStepUp = (api: Api, proof: Partial<ProofInput>): Answer<StepUpReply> =>
  api.post('/step-up', proof);
