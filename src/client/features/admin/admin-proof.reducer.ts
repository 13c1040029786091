import type { ProofFactors } from '../../../contract/auth.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { proofCancelled, proofIssued, proofPrompted } from './admin-proof.actions.ts';

interface AdminProofState {
  /** Only the server knows whether it is still valid, so the device's clock never matters. */
  proof?: string;
  /** Present while the dialog asks for proof. */
  prompt?: ProofFactors;
}

export const adminProof = defineSlice<AdminProofState>('adminProof', {}, (on) => [
  on(proofPrompted, (_, prompt) => ({ prompt })),
  on(proofCancelled, ({ proof }) => ({ proof })),
  on(proofIssued, (_, proof) => ({ proof })),
]);
