import { describe, expect, test } from '@jest/globals';
import {
  codesReceived,
  keyReceived,
  secretsDismissed,
} from '../../src/client/features/totp/totp.actions.ts';
import { totp, totpSecrets, trustedDevices } from '../../src/client/features/totp/totp.reducer.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

testResource(totp, { key: 'totp', prefix: 'TOTP', data: { enabled: true } });
testResource(trustedDevices, {
  key: 'trustedDevices',
  prefix: 'TRUSTED_DEVICES',
  data: [{ id: 'd1' }],
});

describe('the secrets', () => {
  const setup = { secret: 'JBSWY3DP' };
  const recoveryCodes = ['aaaa-1111', 'bbbb-2222'];
  const toProfile = locationChanged({ pathname: '/profile', action: 'PUSH' });

  testReducer(totpSecrets.reducer, [
    ['start empty', undefined, { type: 'INIT' }, {}],
    ['hold a new key in place of old codes', { recoveryCodes }, keyReceived(setup), { setup }],
    [
      'hold the codes in place of the key',
      { setup },
      codesReceived({ recoveryCodes }),
      { recoveryCodes },
    ],
    ['are forgotten when they are dismissed', { setup }, secretsDismissed(), {}],
    ['are forgotten on another page', { recoveryCodes }, toProfile, {}],
  ]);

  test('are selected from state.totpSecrets', () => {
    expect(totpSecrets.select({ totpSecrets: { setup } })).toEqual({ setup });
  });
});
