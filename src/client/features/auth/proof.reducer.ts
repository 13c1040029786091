import type { Proof } from '../../../contract/auth.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { proofReceived } from './proof.actions.ts';

/** Most users have a password, so their forms are whole before the server has answered. */
export const proof = defineSlice<Proof>('proof', { needs: 'password' }, (on) => [
  on(proofReceived, (_, received) => received),
]);
