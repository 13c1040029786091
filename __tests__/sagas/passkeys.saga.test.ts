import { describe, expect, jest, test } from '@jest/globals';
import { startAuthentication, startRegistration } from '@simplewebauthn/browser';
import { loginSucceeded } from '../../src/client/features/auth/auth.actions.ts';
import { proofRequested } from '../../src/client/features/auth/proof.actions.ts';
import {
  addRequested,
  confirmRequested,
  removeRequested,
  renameRequested,
} from '../../src/client/features/passkeys/passkeys.actions.ts';
import { passkeys } from '../../src/client/features/passkeys/passkeys.reducer.ts';
import { passkeysFeature } from '../../src/client/features/passkeys/passkeys.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import {
  CANCELLED,
  credential,
  failingDialog,
  optionsJSON,
  usePasskeyBrowser,
} from '../support/unit/passkeys.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const proof = { current_password: 'correct horse' };
const phone = { id: 'k1', name: 'Phone' };

const start = ({ dialog = () => credential, login = { token: 'jwt' } } = {}) =>
  startSagas(passkeysFeature, {
    as: ADA,
    given: [passkeys.requested()],
    stubs: [
      [startRegistration, dialog],
      [startAuthentication, dialog],
    ],
    routes: {
      'GET /passkeys': [phone],
      'POST /passkeys/options': optionsJSON,
      'POST /passkeys': reply(201, phone),
      'PATCH /passkeys/k1': reply(204),
      'POST /passkeys/k1/remove': reply(204),
      'POST /proof/passkey/options': optionsJSON,
      'POST /login/passkey': login,
    },
  });

usePasskeyBrowser();

testLoad(start, passkeys, 'GET /passkeys');

describe('adding', () => {
  const add = addRequested({ name: 'Phone', ...proof });

  test('has the device make a passkey, sends it, and loads the list again', async () => {
    const dialog = jest.fn(() => credential);
    const sagas = start({ dialog });
    expect(await sagas.dispatch(add)).toContainEqual(notifySuccess('The passkey is added.'));
    expect(dialog.mock.calls).toEqual([[{ optionsJSON }]]);
    expect(sagas.sent()).toEqual([
      ['POST /passkeys/options', { name: 'Phone', ...proof }],
      ['POST /passkeys', { name: 'Phone', credential }],
      ['GET /passkeys'],
    ]);
  });

  test('adds nothing if the dialog is cancelled', async () => {
    const sagas = start({ dialog: failingDialog() });
    expect(await sagas.dispatch(add)).toEqual([notifyError(CANCELLED)]);
    expect(sagas.server.sent('POST /passkeys')).toEqual([]);
  });

  testFailures(start, add, 'POST /passkeys/options');
  testFailures(start, add, 'POST /passkeys');
});

describe('renaming', () => {
  const rename = renameRequested({ id: 'k1', name: 'Tablet' });

  test('sends the name, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(rename)).toContainEqual(notifySuccess('The passkey is renamed.'));
    expect(sagas.sent()).toEqual([['PATCH /passkeys/k1', { name: 'Tablet' }], ['GET /passkeys']]);
  });

  testFailures(start, rename, 'PATCH /passkeys/k1');
});

describe('removing', () => {
  const remove = removeRequested({ id: 'k1', ...proof });

  test('sends the password, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(remove)).toContainEqual(
      notifySuccess('The passkey is removed. You can now delete it from your device too.'),
    );
    expect(sagas.sent()).toEqual([['POST /passkeys/k1/remove', proof], ['GET /passkeys']]);
  });

  testFailures(start, remove, 'POST /passkeys/k1/remove');
});

describe('confirming who you are', () => {
  const confirm = confirmRequested();

  test('logs in again with a passkey, and asks anew which proof is needed', async () => {
    const sagas = start();
    expect(await sagas.dispatch(confirm)).toEqual([
      loginSucceeded({ idToken: 'jwt' }),
      proofRequested(),
      notifySuccess('Confirmed. You can go ahead.'),
    ]);
    expect(sagas.sent()).toEqual([
      ['POST /proof/passkey/options'],
      ['POST /login/passkey', { credential }],
    ]);
  });

  test.each([
    ['the dialog is cancelled', { dialog: failingDialog() }, CANCELLED],
    ['the reply has no token', { login: {} }, UNEXPECTED],
    [
      'the login needs a further step',
      { login: refusal(403, 'Not yet.', { type: 'email_not_verified', challenge: 'c2' }) },
      'Not yet.',
    ],
  ])('confirms nothing if %s', async (_title, trouble, message) => {
    expect(await start(trouble).dispatch(confirm)).toEqual([notifyError(message)]);
  });

  testFailures(start, confirm, 'POST /proof/passkey/options');
  testFailures(start, confirm, 'POST /login/passkey');
});
