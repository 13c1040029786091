import { describe, expect, jest, test } from '@jest/globals';
import { startAuthentication, startRegistration } from '@simplewebauthn/browser';
import {
  loginFailed,
  loginHeld,
  loginSucceeded,
  secondStepAbandoned,
} from '../../src/client/features/auth/auth.actions.ts';
import * as actions from '../../src/client/features/second-factor/second-factor.actions.ts';
import { firstApp } from '../../src/client/features/second-factor/second-factor.reducer.ts';
import { secondFactorFeature } from '../../src/client/features/second-factor/second-factor.saga.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { refusal } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures } from '../support/unit/failures.ts';
import {
  CANCELLED,
  credential,
  failingDialog,
  optionsJSON,
  usePasskeyBrowser,
} from '../support/unit/passkeys.ts';
import { startSagas } from '../support/unit/sagas.ts';

const login = { challenge: 'login1' };
const key = { secret: 'JBSWY3DP', uri: 'otpauth://totp/ada', sealedKey: 's1' };
const confirmed = { token: 'jwt', recoveryCodes: ['aaaa-1111'] };

const start = ({ dialog = () => credential, routes = {} } = {}) =>
  startSagas(secondFactorFeature, {
    stubs: [
      [startRegistration, dialog],
      [startAuthentication, dialog],
    ],
    routes: {
      'POST /login/second-factor/passkey/options': optionsJSON,
      'POST /login/second-factor/passkey': { token: 'jwt' },
      'POST /login/setup/passkey/options': optionsJSON,
      'POST /login/setup/passkey': { token: 'jwt' },
      'POST /login/setup/totp': key,
      'POST /login/setup/totp/confirm': confirmed,
      ...routes,
    },
  });

function testExpiry(action, route) {
  test(`goes back to the first step if ${route} says that the login has expired`, async () => {
    const routes = { [route]: refusal(401, 'Expired.', { type: 'invalid_challenge' }) };
    const puts = await start({ routes }).dispatch(action);
    expect(puts).toEqual([secondStepAbandoned(), notifyError('Expired.')]);
  });
}

usePasskeyBrowser();

describe.each([
  ['as the second step', actions.passkeyStepRequested(login), '/login/second-factor/passkey', {}],
  [
    'as the first second factor',
    actions.firstPasskeyRequested(login),
    '/login/setup/passkey',
    { name: 'My passkey' },
  ],
])('a passkey %s', (_title, action, path, more) => {
  test('asks the device, sends its answer, and puts the token', async () => {
    const dialog = jest.fn(() => credential);
    const sagas = start({ dialog });
    expect(await sagas.dispatch(action)).toEqual([loginSucceeded({ idToken: 'jwt' })]);
    expect(dialog.mock.calls).toMatchObject([[{ optionsJSON }]]);
    expect(sagas.sent()).toEqual([
      [`POST ${path}/options`, login],
      [`POST ${path}`, { ...login, ...more, credential }],
    ]);
  });

  test('stays at the step if the dialog is cancelled', async () => {
    const sagas = start({ dialog: failingDialog() });
    expect(await sagas.dispatch(action)).toEqual([notifyError(CANCELLED)]);
    expect(sagas.sent()).toHaveLength(1);
  });

  testExpiry(action, `POST ${path}/options`);
  testFailures(start, action, `POST ${path}/options`);
  testFailures(start, action, `POST ${path}`, (failure) => [
    loginFailed(failure),
    notifyError(failure.message),
  ]);
});

describe('an app as the first second factor', () => {
  const begin = actions.firstAppRequested(login);
  const input = { ...login, sealedKey: 's1', code: '123456' };
  const confirm = actions.firstAppConfirmRequested(input);

  test('gets a key for the login', async () => {
    const sagas = start();
    expect(await sagas.dispatch(begin)).toEqual([actions.firstAppKeyReceived(key)]);
    expect(sagas.sent()).toEqual([['POST /login/setup/totp', login]]);
    expect(firstApp.select(sagas.state())).toEqual({ key });
  });

  test('sends the code, and holds the token back with the recovery codes', async () => {
    const sagas = start();
    expect(await sagas.dispatch(confirm)).toEqual([
      actions.firstAppConfirmed(confirmed),
      loginHeld(),
    ]);
    expect(sagas.sent()).toEqual([['POST /login/setup/totp/confirm', input]]);
  });

  for (const [action, route] of [
    [begin, 'POST /login/setup/totp'],
    [confirm, 'POST /login/setup/totp/confirm'],
  ]) {
    testExpiry(action, route);
    testFailures(start, action, route);
    testEmptyReply(start, action, route);
  }
});
