import { defineRequest } from '../../shared/request/request.actions.ts';

/** `form` is the form whose `passkey` field gets the answer. */
export const answerRequested = defineRequest<{ form: string }>('PROOF_PASSKEY__REQUESTED');
