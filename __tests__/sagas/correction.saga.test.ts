import { expect, test } from '@jest/globals';
import {
  confirmationStepEnded,
  confirmationStepStarted,
  secondStepStarted,
} from '../../src/client/features/auth/auth.actions.ts';
import { correctionFeature } from '../../src/client/features/email/correction.saga.ts';
import { correctionRequested } from '../../src/client/features/email/email.actions.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { formError, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const typo = { challenge: 'c1', email: 'aad@example.test' };
const input = { challenge: 'c1', email: 'ada@example.test ' };
const correct = correctionRequested(input);

const start = (answer = reply(204)) =>
  startSagas(correctionFeature, {
    given: [confirmationStepStarted(typo)],
    routes: { 'POST /email/correct': answer },
  });

test('sends the correction, and stays at the step with the new email', async () => {
  const sagas = start();
  expect(await sagas.dispatch(correct)).toEqual([
    confirmationStepStarted({ challenge: 'c1', email: 'ada@example.test' }),
    notifySuccess('A new link is on its way to ada@example.test.'),
  ]);
  expect(sagas.sent()).toEqual([['POST /email/correct', input]]);
});

test('keeps the step as it was after a form error', async () => {
  const sagas = start(formError({ email: 'Taken.' }));
  expect(await sagas.dispatch(correct)).toContainEqual(notifyError('Taken.'));
  expect(sagas.state().auth.unconfirmed).toEqual(typo);
});

test('goes to the second step, with no error, if that is due first', async () => {
  const sagas = start(
    refusal(401, 'Enter the code.', { type: 'second_factor_required', challenge: 'c2' }),
  );
  expect(await sagas.dispatch(correct)).toEqual([secondStepStarted({ challenge: 'c2' })]);
});

test('ends the step if the login has expired, and says so', async () => {
  const sagas = start(refusal(401, 'Expired.', { type: 'invalid_challenge' }));
  expect(await sagas.dispatch(correct)).toEqual([confirmationStepEnded(), notifyError('Expired.')]);
});

testFailures(start, correct, 'POST /email/correct');
