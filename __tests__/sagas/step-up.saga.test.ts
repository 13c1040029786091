import { expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import {
  secondStepAbandoned,
  secondStepStarted,
} from '../../src/client/features/auth/auth.actions.ts';
import { stepUpRequested } from '../../src/client/features/second-factor/second-factor.actions.ts';
import { stepUpNeeds } from '../../src/client/features/second-factor/second-factor.reducer.ts';
import { stepUpFeature } from '../../src/client/features/second-factor/step-up.saga.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { ADA, refusal } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const proof = { current_password: 'correct horse' };
const submit = stepUpRequested(proof);
const step = { challenge: 'c1', factors: ['passkey'], required: true };
const toLogin = replace('/login?fresh&redirect=%2Fauthorize%2Fr1');

const start = (answer = { type: 'second_factor_required', ...step }) =>
  startSagas(stepUpFeature, {
    as: ADA,
    given: [locationChanged({ pathname: '/authorize/r1', search: '', hash: '', action: 'PUSH' })],
    routes: { 'GET /step-up': { needsProof: true }, 'POST /step-up': answer },
  });

testLoad(start, stepUpNeeds, 'GET /step-up');

test('sends the proof, and has the login page ask for the second factor', async () => {
  const sagas = start();
  expect(await sagas.dispatch(submit)).toEqual([secondStepStarted(step), toLogin]);
  expect(sagas.sent()).toEqual([['POST /step-up', proof]]);
});

test('leads a user who has no factor to set-up', async () => {
  const puts = await start({ type: 'second_factor_setup_required', challenge: 'c1' }).dispatch(
    submit,
  );
  expect(puts).toEqual([secondStepStarted({ challenge: 'c1', factors: [] }), toLogin]);
});

test('asks again what is needed after a refusal', async () => {
  const sagas = start(refusal(403, 'Log in again.'));
  await sagas.dispatch(stepUpNeeds.requested());
  expect(await sagas.dispatch(submit)).toContainEqual(stepUpNeeds.requested());
});

test('leaves the login page when the step is given up', async () => {
  const sagas = start();
  await sagas.dispatch(
    locationChanged({ pathname: '/login', search: '?fresh&redirect=a', hash: '' }),
  );
  expect(await sagas.dispatch(secondStepAbandoned())).toEqual([replace('/login?redirect=a')]);
});

testFailures(start, submit, 'POST /step-up');
testEmptyReply(start, submit, 'POST /step-up');
