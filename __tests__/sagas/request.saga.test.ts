import { describe, expect, jest, test } from '@jest/globals';
import { put } from 'typed-redux-saga';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { callApi } from '../../src/client/shared/connectivity/context.ts';
import { stopSubmit } from '../../src/client/shared/form/redux-form.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import {
  defineRequest,
  requestFinished,
  requestStarted,
} from '../../src/client/shared/request/request.actions.ts';
import {
  onEach,
  onEvent,
  onLatest,
  onSubmit,
} from '../../src/client/shared/request/request.saga.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, formError, held, refusal } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const pingRequested = defineRequest('PING__REQUESTED');
const ponged = (id) => ({ type: 'PONGED', payload: id });

function* doPing({ payload: id }) {
  if (id === 'bug') throw new TypeError('A bug');
  yield* callApi((api) => api.post('/ping', { id }));
  yield* put(ponged(id));
}

const start = (on, answer = {}) =>
  startSagas(
    { watchers: [on(pingRequested, doPing)] },
    { as: ADA, routes: { 'POST /ping': answer } },
  );

/** Dispatches the actions while the server is busy, and returns what is put once it answers. */
async function putsAfterSlowReply(on, ...actions) {
  const slow = held();
  const sagas = start(on, slow);
  for (const action of actions) await sagas.dispatch(action);
  slow.answer({});
  const puts = await sagas.settle();
  expect(sagas.state().request.inProgress).toEqual([]);
  return puts;
}

describe.each(Object.entries({ onSubmit, onLatest, onEach, onEvent }))('%s', (_name, on) => {
  test('runs the worker with the action', async () => {
    const sagas = start(on);
    expect(await sagas.dispatch(pingRequested(1))).toEqual([ponged(1)]);
    expect(sagas.sent()).toEqual([['POST /ping', { id: 1 }]]);
  });

  test('logs a bug, hides its text from the user, and keeps watching', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const sagas = start(on);
    expect(await sagas.dispatch(pingRequested('bug'))).toEqual([notifyError(UNEXPECTED)]);
    expect(logged.mock.calls).toEqual([[new TypeError('A bug')]]);
    expect(await sagas.dispatch(pingRequested(1))).toEqual([ponged(1)]);
  });
});

describe.each(Object.entries({ onSubmit, onLatest, onEach }))('a request of %s', (_name, on) => {
  test('runs between REQUEST__STARTED and REQUEST__FINISHED', async () => {
    const sagas = start(on);
    await sagas.dispatch(pingRequested(1));
    expect(sagas.actions[0]).toEqual(requestStarted({ requestFrom: 'PING__REQUESTED' }));
    expect(sagas.actions.at(-1)).toEqual(requestFinished({ requestFrom: 'PING__REQUESTED' }));
  });

  testFailures(() => start(on), pingRequested(1), 'POST /ping');
});

test.each([
  ['onSubmit ignores the second', onSubmit, [ponged(1)]],
  ['onLatest cancels the first', onLatest, [ponged(2)]],
  ['onEach runs both', onEach, [ponged(1), ponged(2)]],
  ['onEvent runs both', onEvent, [ponged(1), ponged(2)]],
])('of two actions that overlap, %s', async (_title, on, puts) => {
  expect(await putsAfterSlowReply(on, pingRequested(1), pingRequested(2))).toEqual(puts);
});

test('onSubmit hands a form error to the form that is named after the action', async () => {
  const sagas = start(onSubmit, formError({ id: 'Too short.' }));
  expect(await sagas.dispatch(pingRequested(1))).toEqual([
    stopSubmit('PING__REQUESTED', {}),
    notifyError('Too short.'),
  ]);
});

describe('an event of onEvent', () => {
  test('reports a refusal, and is not tracked as a request', async () => {
    const sagas = start(onEvent, refusal(429, 'Too many.'));
    await sagas.dispatch(pingRequested(1));
    expect(sagas.actions).toEqual([notifyError('Too many.')]);
  });

  test('is not cancelled by a logout', async () => {
    const puts = await putsAfterSlowReply(onEvent, pingRequested(1), logoutSuccess());
    expect(puts).toEqual([ponged(1)]);
  });
});
