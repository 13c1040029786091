import { describe, expect, test } from '@jest/globals';
import {
  otherSessionsEndRequested,
  provenEndRequested,
  provenOthersEndRequested,
  sessionEndRequested,
} from '../../src/client/features/sessions/sessions.actions.ts';
import { sessions } from '../../src/client/features/sessions/sessions.reducer.ts';
import { sessionsFeature } from '../../src/client/features/sessions/sessions.saga.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const list = [{ id: 's1', current: true }];

const start = (routes) =>
  startSagas(sessionsFeature, {
    as: ADA,
    given: [sessions.requested()],
    routes: {
      'GET /sessions': list,
      'DELETE /sessions/s2': reply(204),
      'DELETE /sessions': reply(204),
      'POST /sessions/s2/end': reply(204),
      'POST /sessions/end': reply(204),
      ...routes,
    },
  });

const reloadWith = (message) => [
  sessions.requested(),
  notifySuccess(message),
  sessions.succeeded({ data: list }),
];

testLoad(start, sessions, 'GET /sessions');

describe('logging one device out', () => {
  const end = sessionEndRequested('s2');

  test('ends its session, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(end)).toEqual(reloadWith('That device is logged out.'));
    expect(sagas.sent()).toEqual([['DELETE /sessions/s2'], ['GET /sessions']]);
  });

  test('succeeds if the session has already ended', async () => {
    const sagas = start({ 'DELETE /sessions/s2': refusal(403, 'Access denied.') });
    expect(await sagas.dispatch(end)).toEqual(reloadWith('That device is logged out.'));
  });

  testFailures(start, end, 'DELETE /sessions/s2');
});

describe('logging the other devices out', () => {
  const endOthers = otherSessionsEndRequested();

  test('ends their sessions, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(endOthers)).toEqual(
      reloadWith('Your other devices are logged out.'),
    );
    expect(sagas.sent()).toEqual([['DELETE /sessions'], ['GET /sessions']]);
  });

  testFailures(start, endOthers, 'DELETE /sessions');
});

describe('with proof', () => {
  const proof = { current_password: 'correct horse', code: '123456' };
  const end = provenEndRequested({ id: 's2', ...proof });

  describe.each([
    [end, 'POST /sessions/s2/end', 'That device is logged out.'],
    [provenOthersEndRequested(proof), 'POST /sessions/end', 'Your other devices are logged out.'],
  ])('%j', (action, route, message) => {
    test('sends it, and loads the list again', async () => {
      const sagas = start();
      expect(await sagas.dispatch(action)).toEqual(reloadWith(message));
      expect(sagas.sent()).toEqual([[route, proof], ['GET /sessions']]);
    });

    testFailures(start, action, route);
  });

  test.each(['proof_required', 'fresh_login_required'])('%s is not a success', async (type) => {
    const sagas = start({ 'POST /sessions/s2/end': refusal(403, 'Prove it.', { type }) });
    expect(await sagas.dispatch(end)).toEqual([notifyError('Prove it.')]);
  });
});
