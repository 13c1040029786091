import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach } from '@jest/globals';
import { runSaga, stdChannel } from 'redux-saga';
import { call } from 'redux-saga/effects';
import { createRootReducer } from '../../../src/client/app/rootReducer.ts';
import { loginCompleted } from '../../../src/client/features/auth/auth.actions.ts';
import { createApi } from '../../../src/client/shared/connectivity/api.ts';
import { defaultSettings } from '../../../src/client/shared/settings/settings.ts';
import { fakeServer, tokenFor } from '../client/fakeServer.ts';
import { deepFreeze } from './reducers.ts';

/** The sagas count as waiting once this many turns of the event loop have passed with no effect. */
const QUIET_TURNS = 3;

/** Far more effects than any test needs. Jest's own time-out cannot stop a saga that never waits. */
const MOST_EFFECTS = 10_000;

const ROUTINE = [
  'REQUEST__STARTED',
  'REQUEST__FINISHED',
  'PROBLEMS__DISMISSED',
  '@@redux-form/SET_SUBMIT_SUCCEEDED',
];

/** Whether a watcher puts this action around every request, whatever its worker does. */
const isRoutine = ({ type, payload }) =>
  ROUTINE.includes(type) || (type === '@@redux-form/STOP_SUBMIT' && !payload);

const memoryStorage = (stored) => ({
  read: (key) => stored[key],
  write: (key, value) => void (stored[key] = value),
  remove: (key) => void delete stored[key],
});

/** Turns `call(fn, ...args)` into `call(stub, ...args)`, for each `[fn, stub]`. */
function replaceCalls(effect, stubs) {
  const [, stub] = stubs.find(([fn]) => effect?.type === 'CALL' && effect.payload.fn === fn) ?? [];
  return stub ? call(stub, ...effect.payload.args) : effect;
}

const describeUnknown = (route, as) =>
  route === 'POST /token/refresh' && !as
    ? 'The request needs a signed-in user. Pass `as: ADA` to startSagas.'
    : `The test has no reply for ${route}. Add it to the \`routes\` of startSagas.`;

const tasks = [];
afterEach(() => tasks.splice(0).forEach((task) => task.cancel()));

/**
 * Runs a feature's watchers with `runSaga`, on the real reducers and the real API modules. Only the
 * network and localStorage are fakes. docs/testing.md describes the options and the result.
 */
export function startSagas({ watchers = [], slices = [] }, options = {}) {
  const { as, routes, given = [], stubs = [] } = options;
  const settings = { ...defaultSettings, ...options.settings };
  const unknownRoutes = [];
  const server = fakeServer({ ...routes }, (route) => unknownRoutes.push(route));
  const api = createApi(settings, server.transport);
  const stored = { ...options.stored };
  const reducer = createRootReducer([...slices, ...(options.slices ?? [])]);
  const channel = stdChannel();
  const actions = [];
  let state = reducer({ settings }, { type: 'INIT' });
  let reported = 0;
  let effects = 0;

  function reduce(action) {
    state = deepFreeze(reducer(state, action));
    channel.put(action);
  }

  const environment = {
    channel,
    context: { api, storage: memoryStorage(stored) },
    getState: () => state,
    dispatch(action) {
      actions.push(action);
      reduce(action);
    },
    effectMiddlewares: [
      (next) => (effect) => {
        effects += 1;
        if (effects <= MOST_EFFECTS) next(replaceCalls(effect, stubs));
      },
    ],
  };

  async function settle() {
    for (let quiet = 0; quiet < QUIET_TURNS; quiet += 1) {
      const before = effects + server.requests.length;
      await nextTurn();
      if (effects + server.requests.length !== before) quiet = -1;
    }
    if (effects > MOST_EFFECTS) throw new Error('A saga is in an endless loop.');
    if (unknownRoutes.length > 0) throw new Error(describeUnknown(unknownRoutes[0], as));
    const puts = actions.slice(reported).filter((action) => !isRoutine(action));
    reported = actions.length;
    return puts;
  }

  function dispatch(action) {
    const before = effects;
    const isRunning = state.request.inProgress.includes(action.type);
    reduce(action);
    if (action.type.endsWith('__REQUESTED') && effects === before && !isRunning) {
      throw new Error(`No saga took ${action.type}. Is its watcher in the feature's watchers?`);
    }
    return settle();
  }

  async function run(saga, ...args) {
    const task = runSaga({ ...environment, onError: () => undefined }, saga, ...args);
    tasks.push(task);
    return { puts: await settle(), result: task.result(), error: task.error(), task };
  }

  if (as) {
    stored.profile ??= { userId: as.id, username: as.username };
    api.tokens.set(tokenFor(as));
    reduce(loginCompleted({ userId: as.id, username: as.username }));
  }
  given.forEach(reduce);
  tasks.push(...watchers.map((watcher) => runSaga(environment, watcher)));

  return {
    dispatch,
    settle,
    run,
    actions,
    stored,
    api,
    server,
    state: () => state,
    sent: () => server.requests.map(({ route, body }) => (body ? [route, body] : [route])),
  };
}
