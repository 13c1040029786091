import { expect, test } from '@jest/globals';
import * as actions from '../../src/client/features/auth/auth.actions.ts';
import { auth } from '../../src/client/features/auth/auth.reducer.ts';

const SIGNED_OUT = { isAuthenticated: false, isRestoring: false, roles: [] };
const unconfirmed = { challenge: 'c2', email: 'aad@example.test' };

test.each([
  [
    'confirming takes the place of the code',
    { challenge: 'c1' },
    actions.confirmationStepStarted(unconfirmed),
    { unconfirmed },
  ],
  [
    'the code takes the place of confirming',
    { unconfirmed },
    actions.secondStepStarted({ challenge: 'c1' }),
    { challenge: 'c1' },
  ],
  ['confirming can be left', { unconfirmed }, actions.confirmationStepEnded(), {}],
  [
    'a login ends every step',
    { unconfirmed },
    actions.loginCompleted({ userId: 'u1' }),
    { userId: 'u1', isAuthenticated: true },
  ],
])('%s', (_, before, action, after) => {
  const state = Object.freeze({ ...SIGNED_OUT, ...before });
  expect(auth.reducer(state, action)).toEqual({ ...SIGNED_OUT, ...after });
});
