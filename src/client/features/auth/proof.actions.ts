import type { Proof } from '../../../contract/auth.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const proofRequested = defineRequest('PROOF__REQUESTED');
export const proofReceived = defineAction<Proof>('PROOF__RECEIVED');
export const freshLoginChosen = defineAction('FRESH_LOGIN__CHOSEN');
