import { describe, expect, jest, test } from '@jest/globals';
import {
  codesDownloaded,
  codesReceived,
  codesRequested,
  confirmRequested,
  keyReceived,
  revokeRequested,
  secretCopied,
  secretsDismissed,
  setupRequested,
  turnOffRequested,
} from '../../src/client/features/totp/totp.actions.ts';
import { totp, trustedDevices } from '../../src/client/features/totp/totp.reducer.ts';
import { totpFeature } from '../../src/client/features/totp/totp.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { saveFile } from '../../src/client/shared/connectivity/saveFile.ts';
import {
  notifyError,
  notifySuccess,
  notifyWarning,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const proof = { current_password: 'correct horse' };
const setup = { secret: 'JBSWY3DP' };
const recoveryCodes = ['aaaa-1111', 'bbbb-2222'];
const status = { enabled: true };
const pageLoads = [totp.requested(), trustedDevices.requested()];

const start = (routes, stubs) =>
  startSagas(totpFeature, {
    as: ADA,
    given: pageLoads,
    stubs,
    routes: {
      'GET /totp': status,
      'GET /trusted-devices': [{ id: 'd1' }],
      'POST /totp': setup,
      'POST /totp/confirm': { recoveryCodes },
      'POST /totp/recovery-codes': { recoveryCodes },
      'POST /totp/remove': reply(204),
      'DELETE /trusted-devices/d1': reply(204),
      ...routes,
    },
  });

const reloadWith = (message) => expect.arrayContaining([...pageLoads, notifySuccess(message)]);

testLoad(start, totp, 'GET /totp');
testLoad(start, trustedDevices, 'GET /trusted-devices');

describe('starting the setup', () => {
  test('sends the password, and puts the key', async () => {
    const sagas = start();
    expect(await sagas.dispatch(setupRequested(proof))).toEqual([keyReceived(setup)]);
    expect(sagas.sent()).toEqual([['POST /totp', proof]]);
  });

  testFailures(start, setupRequested(proof), 'POST /totp');
});

describe('confirming the setup', () => {
  const confirm = confirmRequested({ code: '123456' });

  test('sends the code, keeps the recovery codes, and loads the page again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(confirm)).toEqual(reloadWith('Two-step login is on.'));
    expect(sagas.sent()[0]).toEqual(['POST /totp/confirm', { code: '123456' }]);
    expect(sagas.state().totpSecrets).toEqual({ recoveryCodes });
  });

  test('forgets the key if the server no longer has that setup', async () => {
    const sagas = start({
      'POST /totp/confirm': refusal(400, 'Start again.', { type: 'no_setup' }),
    });
    expect(await sagas.dispatch(confirm)).toEqual([
      secretsDismissed(),
      notifyError('Start again.'),
    ]);
  });

  testFailures(start, confirm, 'POST /totp/confirm');
});

describe('replacing the recovery codes', () => {
  test('sends the password, puts the codes, and loads the status again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(codesRequested(proof))).toEqual([
      codesReceived({ recoveryCodes }),
      totp.requested(),
      totp.succeeded({ data: status }),
    ]);
    expect(sagas.sent()).toEqual([['POST /totp/recovery-codes', proof], ['GET /totp']]);
  });

  testFailures(start, codesRequested(proof), 'POST /totp/recovery-codes');
});

test.each([
  ['POST /totp', setupRequested(proof)],
  ['POST /totp/confirm', confirmRequested({ code: '123456' })],
  ['POST /totp/recovery-codes', codesRequested(proof)],
])('fails when the reply to %s has no secret to show', async (route, action) => {
  expect(await start({ [route]: reply(200) }).dispatch(action)).toEqual([notifyError(UNEXPECTED)]);
  expect(await start({ [route]: {} }).dispatch(action)).toEqual([notifyError(UNEXPECTED)]);
});

describe('turning it off', () => {
  test('sends the password, and loads the page again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(turnOffRequested(proof))).toEqual(
      reloadWith('Two-step login is off.'),
    );
    expect(sagas.sent()[0]).toEqual(['POST /totp/remove', proof]);
  });

  test('does not call it off where it is required', async () => {
    const sagas = start({ 'GET /totp': { enabled: true, required: true } });
    await sagas.dispatch(totp.requested());
    expect(await sagas.dispatch(turnOffRequested(proof))).toContainEqual(
      notifySuccess('Your passkey is now your second step.'),
    );
  });

  testFailures(start, turnOffRequested(proof), 'POST /totp/remove');
});

describe('revoking a trusted device', () => {
  const revoked = reloadWith('That device will be asked for a code at its next login.');

  test('deletes it, and loads the page again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(revokeRequested('d1'))).toEqual(revoked);
    expect(sagas.sent()[0]).toEqual(['DELETE /trusted-devices/d1']);
  });

  test('succeeds if the device is already gone', async () => {
    const sagas = start({ 'DELETE /trusted-devices/d1': refusal(403, 'Access denied.') });
    expect(await sagas.dispatch(revokeRequested('d1'))).toEqual(revoked);
  });

  testFailures(start, revokeRequested('d1'), 'DELETE /trusted-devices/d1');
});

describe('copying a secret', () => {
  function copyWith(clipboard) {
    Object.defineProperty(globalThis, 'navigator', { value: { clipboard }, configurable: true });
    return start().dispatch(secretCopied('JBSWY3DP'));
  }

  test('writes it to the clipboard', async () => {
    const writeText = jest.fn();
    expect(await copyWith({ writeText })).toEqual([notifySuccess('Copied.')]);
    expect(writeText).toHaveBeenCalledWith('JBSWY3DP');
  });

  test.each([
    ['refuses', { writeText: () => Promise.reject(new Error('Not allowed')) }],
    ['has no clipboard', undefined],
  ])('warns if the browser %s', async (_title, clipboard) => {
    expect(await copyWith(clipboard)).toEqual([
      notifyWarning('The browser did not allow copying. Select the text to copy it.'),
    ]);
  });
});

test('names no user in the file of recovery codes before the login has ended', async () => {
  const save = jest.fn();
  await startSagas(totpFeature, { stubs: [[saveFile, save]] }).dispatch(codesDownloaded(['aaaa']));
  expect(await save.mock.calls[0][0].text()).toBe(
    'Foyer: recovery codes. Each works once.\n\naaaa\n',
  );
});

test('saves the recovery codes in a text file that names the app and the user', async () => {
  const save = jest.fn();
  await start({}, [[saveFile, save]]).dispatch(codesDownloaded(recoveryCodes));
  const [[file, name]] = save.mock.calls;
  expect(name).toBe('recovery-codes.txt');
  expect(await file.text()).toBe(
    'Foyer: recovery codes for ada. Each works once.\n\naaaa-1111\nbbbb-2222\n',
  );
});
