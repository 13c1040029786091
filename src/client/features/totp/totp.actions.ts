import type { ProofInput } from '../../../contract/passwords.ts';
import type {
  CodeInput,
  RecoveryCodes,
  SecondFactorInput,
  TotpSetup,
} from '../../../contract/totp.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const secondStepRequested = defineRequest<SecondFactorInput>('SECOND_STEP__REQUESTED');

export const setupRequested = defineRequest<ProofInput>('TOTP_SETUP__REQUESTED');
export const keyReceived = defineAction<TotpSetup>('TOTP_KEY__RECEIVED');
export const confirmRequested = defineRequest<CodeInput>('TOTP_CONFIRM__REQUESTED');
export const turnOffRequested = defineRequest<ProofInput>('TOTP_OFF__REQUESTED');

export const codesRequested = defineRequest<ProofInput>('RECOVERY_CODES__REQUESTED');
export const codesReceived = defineAction<RecoveryCodes>('RECOVERY_CODES__RECEIVED');
export const codesDownloaded = defineAction<string[]>('RECOVERY_CODES__DOWNLOADED');

export const secretCopied = defineAction<string>('TOTP_SECRET__COPIED');
export const secretsDismissed = defineAction('TOTP_SECRETS__DISMISSED');

export const revokeRequested = defineRequest<string>('DEVICE_REVOKE__REQUESTED');
