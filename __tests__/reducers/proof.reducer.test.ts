import { expect, test } from '@jest/globals';
import { proofReceived } from '../../src/client/features/auth/proof.actions.ts';
import { proof } from '../../src/client/features/auth/proof.reducer.ts';
import { testReducer } from '../support/unit/reducers.ts';

const password = { needs: 'password' };
const freshLogin = { needs: 'fresh_login' };

testReducer(proof.reducer, [
  ['assumes at first that the user has a password', undefined, { type: 'INIT' }, password],
  ["keeps the server's answer", password, proofReceived(freshLogin), freshLogin],
]);

test('is selected from state.proof', () => {
  expect(proof.select({ proof: freshLogin })).toBe(freshLogin);
});
