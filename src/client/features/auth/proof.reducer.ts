import type { Proof } from '../../../contract/auth.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { proofReceived } from './proof.actions.ts';

/**
 * How the user must confirm a sensitive change. It starts as `password`, so that most users see the
 * right form before the server has answered.
 */
export const proof = defineSlice<Proof>('proof', { needs: 'password' }, (on) => [
  on(proofReceived, (_, received) => received),
]);
