import { beforeEach, describe, expect, jest, test } from '@jest/globals';
import {
  loginCompleted,
  loginHeld,
  loginSucceeded,
  logoutRequested,
  renewalRequested,
  restoreFinished,
  restoreStarted,
  sessionEnded,
  storageChanged,
  tokenRenewed,
} from '../../src/client/features/auth/auth.actions.ts';
import { watchTokenRenewed } from '../../src/client/features/auth/auth.saga.ts';
import { watchLogout } from '../../src/client/features/auth/logout.saga.ts';
import {
  sessionWatchers,
  watchFollowStorage,
  watchOutside,
  watchRenew,
} from '../../src/client/features/auth/session.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import {
  notificationDismissed,
  notifyError,
  notifyWarning,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, held, offline, refusal, reply, tokenFor } from '../support/client/fakeServer.ts';
import { advance, useFakeDelays } from '../support/unit/timers.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const REFRESH = 'POST /token/refresh';
const RETRYING = 'The server cannot be reached. Trying again...';
const idToken = tokenFor(ADA);
const ada = { userId: 'u1', username: 'ada' };
const external = { settings: { externalApi: '/api' } };

const start = (answer = { token: idToken }, { watchers = sessionWatchers, ...options } = {}) =>
  startSagas(
    { watchers },
    { as: ADA, routes: { [REFRESH]: answer, 'POST /logout': reply(204) }, ...options },
  );

describe('restoring a session', () => {
  const finished = [notificationDismissed(RETRYING), restoreFinished()];

  beforeEach(() => void useFakeDelays());

  test('trades the cookie for a token', async () => {
    const sagas = start();
    expect(await sagas.dispatch(restoreStarted())).toEqual([
      tokenRenewed({ idToken }),
      ...finished,
    ]);
    expect(sagas.sent()).toEqual([[REFRESH]]);
  });

  test('ends the session after a 401', async () => {
    const sagas = start(refusal(401, 'No session.'));
    expect(await sagas.dispatch(restoreStarted())).toEqual([sessionEnded(), ...finished]);
  });

  test.each([
    ['another refusal', refusal(503, 'Try again soon.')],
    ['a reply without a token', {}],
    ['no network', offline],
  ])('warns after %s, and tries again', async (_title, answer) => {
    const sagas = start(answer);
    expect(await sagas.dispatch(restoreStarted())).toEqual([notifyWarning(RETRYING)]);
    sagas.server.routes[REFRESH] = { token: idToken };
    expect(await advance(sagas, 1000)).toEqual([tokenRenewed({ idToken }), ...finished]);
  });

  test('doubles the wait between attempts, up to 15 seconds', async () => {
    const sagas = start(offline);
    await sagas.dispatch(restoreStarted());
    for (const wait of [1000, 2000, 4000, 8000, 15_000, 15_000]) {
      expect(await advance(sagas, wait - 1)).toEqual([]);
      expect(await advance(sagas, 1)).toEqual([notifyWarning(RETRYING)]);
    }
  });

  test('does not keep a visitor waiting when there is no network', async () => {
    expect(await start(offline, { as: undefined }).dispatch(restoreStarted())).toEqual(finished);
  });

  test('does not ask again after a token that cannot be read', async () => {
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const replies = [{ token: 'not a JWT' }, { token: idToken }];
    const watchers = [...sessionWatchers, watchTokenRenewed];
    const sagas = start(() => replies.shift(), { watchers });
    expect(await sagas.dispatch(restoreStarted())).toContainEqual(notifyError(UNEXPECTED));
    expect(sagas.sent()).toEqual([[REFRESH]]);
    expect(sagas.state().auth.isRestoring).toBe(false);
  });

  test('stops trying after a logout', async () => {
    const sagas = start(offline);
    await sagas.dispatch(restoreStarted());
    await sagas.dispatch(logoutSuccess());
    expect(await advance(sagas, 1000)).toEqual(finished);
    expect(sagas.sent()).toEqual([[REFRESH]]);
  });

  test('drops a token that arrives after a logout', async () => {
    const slow = held();
    const sagas = start(slow, { watchers: [...sessionWatchers, watchLogout] });
    await sagas.dispatch(restoreStarted());
    await sagas.dispatch(logoutRequested());
    slow.answer({ token: idToken });
    expect(await sagas.settle()).toEqual(finished);
  });

  test('sends a pending logout instead, without waiting for its reply', async () => {
    const sagas = start(undefined, { as: undefined, stored: { logoutPending: true } });
    sagas.server.routes['POST /logout'] = held();
    expect(await sagas.dispatch(restoreStarted())).toEqual([restoreFinished()]);
    expect(sagas.sent()).toEqual([['POST /logout']]);
  });

  test.each([
    ['logs in with the stored token', { id_token: idToken }, loginSucceeded({ idToken })],
    ['ends the session if no token is stored', {}, sessionEnded()],
  ])('with an external API, %s', async (_title, stored, action) => {
    const sagas = start(undefined, { ...external, stored });
    expect(await sagas.dispatch(restoreStarted())).toEqual([action, restoreFinished()]);
    expect(sagas.sent()).toEqual([]);
  });
});

describe('following another tab', () => {
  const renamed = { userId: 'u1', username: 'lovelace' };
  const restart = [logoutSuccess(), restoreStarted()];

  function startWithProfile(as, profile) {
    const sagas = start(undefined, { as, watchers: [watchFollowStorage] });
    sagas.stored.profile = profile;
    return sagas;
  }

  test.each([
    ['does nothing while the user is the same', ADA, ada, []],
    ['does nothing while nobody is logged in', undefined, undefined, []],
    ['takes over a new username', ADA, renamed, [loginCompleted(renamed)]],
    ['logs out after a logout', ADA, undefined, [logoutSuccess()]],
    ['restores the session after a login', undefined, ada, restart],
    ["switches to another user's session", ADA, { userId: 'u2', username: 'bob' }, restart],
  ])('%s', async (_title, as, profile, puts) => {
    expect(await startWithProfile(as, profile).dispatch(storageChanged())).toEqual(puts);
  });

  test.each([
    ['ignores a login', undefined, ada, []],
    ['still follows a logout', ADA, undefined, [logoutSuccess()]],
  ])('%s while this login is held', async (_title, as, profile, puts) => {
    const sagas = startWithProfile(as, profile);
    await sagas.dispatch(loginHeld());
    expect(await sagas.dispatch(storageChanged())).toEqual(puts);
  });

  test("stops using the previous user's token", async () => {
    const sagas = startWithProfile(ADA, undefined);
    await sagas.dispatch(storageChanged());
    await expect(sagas.api.get('/proof')).rejects.toThrow('Please log in to continue.');
  });
});

describe('renewing the token', () => {
  test('puts the new token', async () => {
    const sagas = start();
    expect(await sagas.dispatch(renewalRequested())).toEqual([tokenRenewed({ idToken })]);
    expect(sagas.sent()).toEqual([[REFRESH]]);
  });

  test('fails when the reply has no token', async () => {
    expect(await start({}).dispatch(renewalRequested())).toEqual([notifyError(UNEXPECTED)]);
  });

  testFailures(() => start(undefined, { watchers: [watchRenew] }), renewalRequested(), REFRESH);

  test('is skipped with an external API', async () => {
    const sagas = start(undefined, external);
    expect(await sagas.dispatch(renewalRequested())).toEqual([]);
    expect(sagas.sent()).toEqual([]);
  });
});

describe('browser events', () => {
  test.each([
    ['a storage event is reported', 'storage', {}, [storageChanged()]],
    [
      'a return with the Back button is reported',
      'pageshow',
      { persisted: true },
      [storageChanged()],
    ],
    ['an ordinary page load is ignored', 'pageshow', { persisted: false }, []],
  ])('%s', async (_title, type, fields, puts) => {
    const sagas = startSagas({ watchers: [watchOutside] });
    dispatchEvent(Object.assign(new Event(type), fields));
    expect(await sagas.settle()).toEqual(puts);
  });
});
