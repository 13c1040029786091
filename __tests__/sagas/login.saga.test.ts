import { describe, expect, jest, test } from '@jest/globals';
import { startAuthentication } from '@simplewebauthn/browser';
import {
  loginFailed,
  loginSucceeded,
  secondStepStarted,
} from '../../src/client/features/auth/auth.actions.ts';
import {
  autofillDropped,
  autofillWanted,
  passkeyLoginRequested,
} from '../../src/client/features/passkeys/login.actions.ts';
import { passkeyLoginFeature } from '../../src/client/features/passkeys/login.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import {
  CANCELLED,
  credential,
  failingDialog,
  optionsJSON,
  usePasskeyBrowser,
} from '../support/unit/passkeys.ts';
import { held, offline, refusal } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const OPTIONS = 'POST /login/passkey/options';
const LOGIN = 'POST /login/passkey';
const press = passkeyLoginRequested({});
const loggedIn = loginSucceeded({ idToken: 'jwt' });

const start = ({
  dialog = () => credential,
  options = optionsJSON,
  login = { token: 'jwt' },
} = {}) =>
  startSagas(passkeyLoginFeature, {
    routes: { [OPTIONS]: options, [LOGIN]: login },
    stubs: [[startAuthentication, dialog]],
  });

usePasskeyBrowser();

describe('the passkey button', () => {
  const failed = (failure) => [loginFailed(failure), notifyError(failure.message)];

  test('asks the device for a passkey, and logs in with it', async () => {
    const sagas = start();
    expect(await sagas.dispatch(press)).toEqual([loggedIn]);
    expect(sagas.sent()).toEqual([[OPTIONS], [LOGIN, { credential }]]);
  });

  test('reports a cancelled dialog', async () => {
    const sagas = start({ dialog: failingDialog() });
    expect(await sagas.dispatch(press)).toEqual([notifyError(CANCELLED)]);
    expect(sagas.sent()).toEqual([[OPTIONS]]);
  });

  test('goes on to the second step', async () => {
    const login = refusal(401, 'Not yet.', { type: 'second_factor_required', challenge: 'c2' });
    expect(await start({ login }).dispatch(press)).toEqual([
      secondStepStarted({ challenge: 'c2' }),
    ]);
  });

  test('fails when the reply has no token', async () => {
    const puts = await start({ login: {} }).dispatch(press);
    expect(puts).toEqual(failed({ message: UNEXPECTED, statusCode: 200 }));
  });

  testFailures(start, press, OPTIONS);
  testFailures(start, press, LOGIN, failed);
});

describe('autofill', () => {
  test('logs in with the passkey that the user picks', async () => {
    const sagas = start();
    expect(await sagas.dispatch(autofillWanted())).toEqual([
      passkeyLoginRequested({ credential }),
      loggedIn,
    ]);
    expect(sagas.sent()).toEqual([[OPTIONS], [LOGIN, { credential }]]);
  });

  test.each([
    ['has no passkeys', undefined],
    ['does not know autofill', {}],
    ['says that it cannot autofill', { isConditionalMediationAvailable: () => false }],
  ])('is not offered if the browser %s', async (_title, support) => {
    globalThis.PublicKeyCredential = support;
    const sagas = start();
    expect(await sagas.dispatch(autofillWanted())).toEqual([]);
    expect(sagas.sent()).toEqual([]);
  });

  test.each([
    ['a refusal', { options: refusal(429, 'Too many.') }],
    ['no network', { options: offline }],
    ['a failed dialog', { dialog: failingDialog() }],
  ])('stays silent after %s, and can be offered again', async (_title, trouble) => {
    const sagas = start(trouble);
    expect(await sagas.dispatch(autofillWanted())).toEqual([]);
    await sagas.dispatch(autofillWanted());
    expect(sagas.sent()).toEqual([[OPTIONS], [OPTIONS]]);
  });

  test.each([
    ['it is already on offer', autofillWanted()],
    ["the button's dialog is open", press],
  ])('does not start while %s', async (_title, earlier) => {
    const sagas = start({ dialog: held() });
    await sagas.dispatch(earlier);
    await sagas.dispatch(autofillWanted());
    expect(sagas.sent()).toEqual([[OPTIONS]]);
  });

  test.each([
    ['the button is pressed', press],
    ['the page is left', autofillDropped()],
  ])('ends when %s', async (_title, action) => {
    const autofill = held();
    const sagas = start({ dialog: jest.fn(held()).mockImplementationOnce(autofill) });
    await sagas.dispatch(autofillWanted());
    await sagas.dispatch(action);
    autofill.answer(credential);
    expect(await sagas.settle()).toEqual([]);
  });
});
