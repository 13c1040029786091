import type { PasskeyName, PasskeyRequest } from '../../../contract/passkeys.ts';
import type { ProofInput } from '../../../contract/passwords.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

type One = { id: string };

export const addRequested = defineRequest<PasskeyRequest>('PASSKEY_ADD__REQUESTED');
export const renameRequested = defineRequest<One & PasskeyName>('PASSKEY_RENAME__REQUESTED');
export const removeRequested = defineRequest<One & ProofInput>('PASSKEY_REMOVE__REQUESTED');
export const confirmRequested = defineRequest('PASSKEY_CONFIRM__REQUESTED');
