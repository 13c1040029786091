import { expect, jest, test } from '@jest/globals';
import { startAuthentication } from '@simplewebauthn/browser';
import { answerRequested } from '../../src/client/features/passkeys/proof-passkey.actions.ts';
import { proofPasskeyFeature } from '../../src/client/features/passkeys/proof-passkey.saga.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import {
  CANCELLED,
  credential,
  failingDialog,
  optionsJSON,
  usePasskeyBrowser,
} from '../support/unit/passkeys.ts';
import { startSagas } from '../support/unit/sagas.ts';

const OPTIONS = 'POST /proof/second-factor/options';
const ask = answerRequested({ form: 'EMAIL' });

const start = ({ dialog = () => credential } = {}) =>
  startSagas(proofPasskeyFeature, {
    as: ADA,
    stubs: [[startAuthentication, dialog]],
    routes: { [OPTIONS]: optionsJSON },
  });

usePasskeyBrowser();

test("puts the device's answer into the form that asked", async () => {
  const dialog = jest.fn(() => credential);
  const sagas = start({ dialog });
  await sagas.dispatch(ask);
  expect(dialog.mock.calls).toEqual([[{ optionsJSON, useBrowserAutofill: false }]]);
  expect(sagas.state().form.EMAIL.values).toEqual({ passkey: credential });
});

test('leaves the form alone if the user cancels', async () => {
  const sagas = start({ dialog: failingDialog() });
  expect(await sagas.dispatch(ask)).toEqual([notifyError(CANCELLED)]);
  expect(sagas.state().form.EMAIL).toBeUndefined();
});

testFailures(start, ask, OPTIONS);
