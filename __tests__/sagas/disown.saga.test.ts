import { expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { disownFeature } from '../../src/client/features/email/disown.saga.ts';
import { disownRequested } from '../../src/client/features/email/email.actions.ts';
import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const disown = disownRequested({ token: 't1' });
const freed = notifySuccess('Your email is free again, and yours to use here.');

const start = (options) =>
  startSagas(disownFeature, { routes: { 'POST /email/disown': reply(204) }, ...options });

test('sends the token of the link, and takes a visitor on to register', async () => {
  const sagas = start();
  expect(await sagas.dispatch(disown)).toEqual([replace('/register'), freed]);
  expect(sagas.sent()).toEqual([['POST /email/disown', { token: 't1' }]]);
});

test('takes a visitor to the login if registration is closed', async () => {
  const sagas = start({ settings: { registration: 'closed' } });
  expect(await sagas.dispatch(disown)).toEqual([replace('/login'), freed]);
});

test('takes a user to their profile, and loads it again', async () => {
  const sagas = start({ as: ADA, slices: [profile], given: [profile.requested('u1')] });
  expect(await sagas.dispatch(disown)).toEqual([
    profile.requested('u1'),
    replace('/profile'),
    freed,
  ]);
});

test('reports a dead link, and stays on the page', async () => {
  const dead = refusal(400, 'Expired.', { type: 'invalid_link' });
  const sagas = start({ routes: { 'POST /email/disown': dead } });
  expect(await sagas.dispatch(disown)).toEqual([notifyError('Expired.')]);
});

testFailures(start, disown, 'POST /email/disown');
