import { describe, expect, jest, test } from '@jest/globals';
import { startAuthentication, WebAuthnAbortService } from '@simplewebauthn/browser';
import { loginSucceeded } from '../../src/client/features/auth/auth.actions.ts';
import {
  askDevice,
  askForPasskey,
  awaitAutofill,
  logIn,
} from '../../src/client/features/passkeys/ceremonies.saga.ts';
import { passkeyLoginRequested } from '../../src/client/features/passkeys/login.actions.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import {
  CANCELLED,
  credential,
  failingDialog,
  optionsJSON,
  usePasskeyBrowser,
} from '../support/unit/passkeys.ts';
import { held, offline, refusal } from '../support/client/fakeServer.ts';
import { advance, useFakeDelays } from '../support/unit/timers.ts';
import { UNREACHABLE } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const OPTIONS = 'POST /login/passkey/options';
const LOGIN = 'POST /login/passkey';

const start = ({ dialog = () => credential, routes, settings } = {}) =>
  startSagas(
    {},
    {
      settings,
      routes: { [OPTIONS]: optionsJSON, [LOGIN]: { token: 'jwt' }, ...routes },
      stubs: [[startAuthentication, dialog]],
    },
  );

usePasskeyBrowser();

describe('askDevice', () => {
  test("returns the dialog's credential", async () => {
    const dialog = jest.fn(() => Promise.resolve(credential));
    expect((await start().run(askDevice, dialog, { optionsJSON })).result).toBe(credential);
    expect(dialog.mock.calls).toEqual([[{ optionsJSON }]]);
  });

  test.each([
    ['NotAllowedError', CANCELLED],
    ['InvalidStateError', 'This device already holds one of your passkeys.'],
    ['UnknownError', 'Your device could not handle the passkey request.'],
  ])("explains the browser's %s", async (name, message) => {
    const { error } = await start().run(askDevice, failingDialog(name));
    expect(error).toMatchObject({ message, statusCode: 0 });
  });

  test('closes the dialog only if the saga is cancelled', async () => {
    const close = jest.spyOn(WebAuthnAbortService, 'cancelCeremony');
    await start().run(askDevice, () => credential);
    const { task } = await start().run(askDevice, held());
    expect(close).not.toHaveBeenCalled();
    task.cancel();
    expect(close).toHaveBeenCalledTimes(1);
  });
});

describe('askForPasskey', () => {
  test("opens the dialog with the server's challenge", async () => {
    const dialog = jest.fn(() => credential);
    expect((await start({ dialog }).run(askForPasskey)).result).toBe(credential);
    expect(dialog.mock.calls).toEqual([[{ optionsJSON, useBrowserAutofill: false }]]);
  });

  test.each([
    ['a refusal', refusal(429, 'Too many.'), 'Too many.'],
    ['no network', offline, UNREACHABLE],
  ])('opens no dialog after %s', async (_title, answer, message) => {
    const dialog = jest.fn();
    const { error } = await start({ dialog, routes: { [OPTIONS]: answer } }).run(askForPasskey);
    expect(error.message).toBe(message);
    expect(dialog).not.toHaveBeenCalled();
  });

  test.each([
    ['https://127.0.0.1', 'Passkeys need a domain name'],
    ['http://foyer.example.test', 'Passkeys need https'],
    ['https://other.example.test', 'only when this site is opened as https://other.example.test'],
  ])('explains why passkeys cannot work with the public URL %s', async (publicUrl, reason) => {
    const sagas = start({ settings: { publicUrl } });
    expect((await sagas.run(askForPasskey)).error.message).toContain(reason);
    expect(sagas.sent()).toEqual([]);
  });

  test('explains that the browser has no passkeys', async () => {
    delete globalThis.PublicKeyCredential;
    const { error } = await start().run(askForPasskey);
    expect(error.message).toBe('This browser cannot use passkeys.');
  });
});

describe('logIn', () => {
  test('asks for a passkey, and trades it for a token', async () => {
    const sagas = start();
    expect((await sagas.run(logIn)).puts).toEqual([loginSucceeded({ idToken: 'jwt' })]);
    expect(sagas.sent()).toEqual([[OPTIONS], [LOGIN, { credential }]]);
  });

  test('does not ask if a passkey is already chosen', async () => {
    const sagas = start();
    await sagas.run(logIn, { id: 'chosen' });
    expect(sagas.sent()).toEqual([[LOGIN, { credential: { id: 'chosen' } }]]);
  });

  test('fails when the reply has no token', async () => {
    const { error } = await start({ routes: { [LOGIN]: {} } }).run(logIn);
    expect(error.message).toBe(UNEXPECTED);
  });
});

describe('awaitAutofill', () => {
  test('requests a login with the passkey that the user picks', async () => {
    const dialog = jest.fn(() => credential);
    const { puts } = await start({ dialog }).run(awaitAutofill);
    expect(puts).toEqual([passkeyLoginRequested({ credential })]);
    expect(dialog.mock.calls).toEqual([[{ optionsJSON, useBrowserAutofill: true }]]);
  });

  test('fetches a new challenge after ten minutes', async () => {
    useFakeDelays();
    const sagas = start({ dialog: held() });
    await sagas.run(awaitAutofill);
    await advance(sagas, 10 * 60_000 - 1);
    expect(sagas.sent()).toEqual([[OPTIONS]]);
    expect(await advance(sagas, 1)).toEqual([]);
    expect(sagas.sent()).toEqual([[OPTIONS], [OPTIONS]]);
  });
});
