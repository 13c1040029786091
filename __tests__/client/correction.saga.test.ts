import { expect, test } from '@jest/globals';
import { waitFor } from '@testing-library/react';
import { confirmationStepStarted } from '../../src/client/features/auth/auth.actions.ts';
import { correctionFeature } from '../../src/client/features/email/correction.saga.ts';
import { correctionRequested } from '../../src/client/features/email/email.actions.ts';
import { featureNeeded } from '../../src/client/shared/store/feature.ts';
import { startStore } from '../support/client/app.tsx';
import { formError, offline, refusal, reply } from '../support/client/fakeServer.ts';

const TYPO = { challenge: 'c1', email: 'aad@example.test' };

async function correct(answer) {
  const { store, server, actions } = startStore({ routes: { 'POST /email/correct': answer } });
  store.dispatch(featureNeeded(correctionFeature));
  store.dispatch(confirmationStepStarted(TYPO));
  store.dispatch(correctionRequested({ challenge: 'c1', email: 'ada@example.test ' }));
  await waitFor(() => expect(server.sent('POST /email/correct')).toHaveLength(1));
  await waitFor(() => expect(store.getState().request.inProgress).toEqual([]));
  return { auth: store.getState().auth, said: JSON.stringify(actions) };
}

test('a correction stays at the step, with the new email', async () => {
  const { auth, said } = await correct(reply(204));
  expect(auth.unconfirmed).toEqual({ challenge: 'c1', email: 'ada@example.test' });
  expect(said).toContain('A new link is on its way to ada@example.test.');
});

test.each([
  ['a form error', formError({ email: 'Taken.' }), 'Taken.'],
  ['no network', offline, 'could not be reached'],
])('%s keeps the step as it was', async (_, answer, message) => {
  const { auth, said } = await correct(answer);
  expect(auth.unconfirmed).toEqual(TYPO);
  expect(said).toContain(message);
});

test('a second step that is due takes its place', async () => {
  const due = refusal(401, 'Enter the code.', { type: 'second_factor_required', challenge: 'c1' });
  const { auth, said } = await correct(due);
  expect([auth.challenge, auth.unconfirmed]).toEqual(['c1', undefined]);
  expect(said).not.toContain('Enter the code.');
});

test('an expired login ends the step, and says so', async () => {
  const { auth, said } = await correct(refusal(401, 'Expired.', { type: 'invalid_challenge' }));
  expect(auth.unconfirmed).toBeUndefined();
  expect(said).toContain('Expired.');
});
