import type { ProofInput } from '../../../contract/passwords.ts';
import type {
  AppSetup,
  AppSetupInput,
  AppSetupReply,
  ChallengeInput,
} from '../../../contract/second-factor.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const passkeyStepRequested = defineRequest<ChallengeInput>('PASSKEY_STEP__REQUESTED');

export const firstPasskeyRequested = defineRequest<ChallengeInput>('FIRST_PASSKEY__REQUESTED');

export const firstAppRequested = defineRequest<ChallengeInput>('FIRST_APP__REQUESTED');
export const firstAppKeyReceived = defineAction<AppSetup>('FIRST_APP_KEY__RECEIVED');
export const firstAppCancelled = defineAction('FIRST_APP__CANCELLED');
export const firstAppConfirmRequested = defineRequest<AppSetupInput>(
  'FIRST_APP_CONFIRM__REQUESTED',
);
export const firstAppConfirmed = defineAction<AppSetupReply>('FIRST_APP__CONFIRMED');

export const stepUpRequested = defineRequest<Partial<ProofInput>>('STEP_UP__REQUESTED');
