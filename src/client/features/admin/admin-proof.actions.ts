import type { AdminProofInput } from '../../../contract/admin.ts';
import type { ProofFactors } from '../../../contract/auth.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

export const proofPrompted = defineAction<ProofFactors>('ADMIN_PROOF__PROMPTED');
export const proofCancelled = defineAction('ADMIN_PROOF__CANCELLED');
export const adminProofRequested =
  defineRequest<Partial<AdminProofInput>>('ADMIN_PROOF__REQUESTED');
export const proofIssued = defineAction<string>('ADMIN_PROOF__ISSUED');
