import { describe, expect, test } from '@jest/globals';
import {
  loginCompleted,
  secondStepAbandoned,
  secondStepStarted,
} from '../../src/client/features/auth/auth.actions.ts';
import {
  firstAppCancelled,
  firstAppConfirmed,
  firstAppKeyReceived,
} from '../../src/client/features/second-factor/second-factor.actions.ts';
import {
  firstApp,
  stepUpNeeds,
} from '../../src/client/features/second-factor/second-factor.reducer.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

testResource(stepUpNeeds, {
  key: 'stepUpNeeds',
  prefix: 'STEP_UP_NEEDS',
  data: { needsProof: true },
});

describe("the first app's secrets", () => {
  const key = { secret: 'JBSWY3DP', sealedKey: 's1' };
  const confirmed = { token: 'jwt', recoveryCodes: ['aaaa-1111'] };

  testReducer(firstApp.reducer, [
    ['start empty', undefined, { type: 'INIT' }, {}],
    ['hold a key', {}, firstAppKeyReceived(key), { key }],
    ['hold the codes in place of the key', { key }, firstAppConfirmed(confirmed), { confirmed }],
    ['go when the user cancels', { key }, firstAppCancelled(), {}],
    ['go when the login is given up', { key }, secondStepAbandoned(), {}],
    ['do not pass to another login', { confirmed }, secondStepStarted({ challenge: 'c2' }), {}],
    ['go once the user is logged in', { confirmed }, loginCompleted({ userId: 'u1' }), {}],
  ]);

  test('are selected from state.firstApp', () => {
    expect(firstApp.select({ firstApp: { key } })).toEqual({ key });
  });
});
