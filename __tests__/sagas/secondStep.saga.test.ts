import { expect, test } from '@jest/globals';
import {
  confirmationStepStarted,
  loginFailed,
  loginSucceeded,
  secondStepAbandoned,
} from '../../src/client/features/auth/auth.actions.ts';
import { secondStepFeature } from '../../src/client/features/totp/secondStep.saga.ts';
import { secondStepRequested } from '../../src/client/features/totp/totp.actions.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, tokenFor } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const input = { challenge: 'c1', code: '123456' };
const submit = secondStepRequested(input);
const idToken = tokenFor(ADA);

const start = (answer = { token: idToken }) =>
  startSagas(secondStepFeature, { routes: { 'POST /login/second-factor': answer } });

const failedWith = (failure) => [loginFailed(failure), notifyError(failure.message)];

test('sends the code, and puts the token', async () => {
  const sagas = start();
  expect(await sagas.dispatch(submit)).toEqual([loginSucceeded({ idToken })]);
  expect(sagas.sent()).toEqual([['POST /login/second-factor', input]]);
});

test('stays at the step after a wrong code', async () => {
  const puts = await start(refusal(401, 'Wrong code.')).dispatch(submit);
  expect(puts).toEqual(failedWith({ message: 'Wrong code.', statusCode: 401 }));
});

test('fails when the reply has no token', async () => {
  const puts = await start({}).dispatch(submit);
  expect(puts).toEqual(failedWith({ message: UNEXPECTED, statusCode: 200 }));
});

test('goes back to the first step if the login has expired', async () => {
  const sagas = start(refusal(401, 'Expired.', { type: 'invalid_challenge' }));
  expect(await sagas.dispatch(submit)).toEqual([
    loginFailed({ message: 'Expired.', statusCode: 401 }),
    secondStepAbandoned(),
    notifyError('Expired.'),
  ]);
});

test('goes on to the next step if the email is unconfirmed', async () => {
  const step = { challenge: 'c2', email: ADA.email };
  const sagas = start(refusal(403, 'Confirm it.', { type: 'email_not_verified', ...step }));
  expect(await sagas.dispatch(submit)).toEqual([confirmationStepStarted(step)]);
});

testFailures(start, submit, 'POST /login/second-factor', failedWith);
