import { describe, expect, jest, test } from '@jest/globals';
import { logoutRequested, sessionEnded } from '../../src/client/features/auth/auth.actions.ts';
import { logoutWatchers } from '../../src/client/features/auth/logout.saga.ts';
import { writeCookie } from '../../src/client/shared/connectivity/storage.ts';
import { notifyWarning } from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, held, offline, refusal, reply } from '../support/client/fakeServer.ts';
import { startSagas } from '../support/unit/sagas.ts';

const start = (answer = reply(204), options = {}) =>
  startSagas(
    { watchers: logoutWatchers },
    { as: ADA, routes: { 'POST /logout': answer }, ...options },
  );

describe('logging out', () => {
  test('forgets the user, and tells the server', async () => {
    const sagas = start();
    expect(await sagas.dispatch(logoutRequested())).toEqual([logoutSuccess()]);
    expect(sagas.sent()).toEqual([['POST /logout']]);
    expect(sagas.stored).toEqual({});
  });

  test('stops using the token', async () => {
    const sagas = start();
    await sagas.dispatch(logoutRequested());
    await expect(sagas.api.get('/proof')).rejects.toThrow('Please log in to continue.');
  });

  test('does not wait for the server', async () => {
    const sagas = start(held());
    expect(await sagas.dispatch(logoutRequested())).toEqual([logoutSuccess()]);
    expect(sagas.stored).toEqual({ logoutPending: true });
  });

  test.each([
    ['a refusal', refusal(503, 'Try again soon.')],
    ['no network', offline],
  ])('stays pending until the next visit after %s', async (_title, answer) => {
    const sagas = start(answer);
    expect(await sagas.dispatch(logoutRequested())).toEqual([
      logoutSuccess(),
      notifyWarning('You are logged out here. The server will be told on your next visit.'),
    ]);
    expect(sagas.stored).toEqual({ logoutPending: true });
  });

  const scope = 'path=/; max-age=2592000; samesite=lax';
  test.each([
    ['http://a.test/id', `foyer_logout=http%3A%2F%2Fa.test%2Fid; ${scope}`],
    ['https://a.test/id', `__Host-foyer_logout=https%3A%2F%2Fa.test%2Fid; ${scope}; secure`],
  ])('sets the logout cookie for %s only if the server was not told', async (publicUrl, cookie) => {
    const write = jest.fn();
    const options = { settings: { publicUrl }, stubs: [[writeCookie, write]] };
    await start(reply(204), options).dispatch(logoutRequested());
    expect(write).not.toHaveBeenCalled();
    await start(offline, options).dispatch(logoutRequested());
    expect(write.mock.calls).toEqual([[cookie]]);
  });

  test('keeps the logout cookie for as long as a session can last', async () => {
    const write = jest.fn();
    const options = { settings: { sessionTtl: 7776000 }, stubs: [[writeCookie, write]] };
    await start(offline, options).dispatch(logoutRequested());
    expect(write.mock.calls).toEqual([[expect.stringContaining('max-age=7776000;')]]);
  });

  test('only forgets the stored token when the API is external', async () => {
    const settings = { externalApi: '/api' };
    const sagas = start(reply(404), { settings, stored: { id_token: 'jwt' } });
    expect(await sagas.dispatch(logoutRequested())).toEqual([logoutSuccess()]);
    expect(sagas.sent()).toEqual([]);
    expect(sagas.stored).toEqual({});
  });
});

describe('a session that the server has ended', () => {
  test('logs the user out, and says why', async () => {
    const sagas = start();
    expect(await sagas.dispatch(sessionEnded())).toEqual([
      logoutSuccess(),
      notifyWarning('Your session has ended. Please log in again.'),
    ]);
    expect(sagas.sent()).toEqual([]);
    expect(sagas.stored).toEqual({});
  });

  test("is explained by the operator's limits, if there are any", async () => {
    const sagas = start(reply(204), { settings: { sessionNotice: 'It lasts an hour.' } });
    expect(await sagas.dispatch(sessionEnded())).toContainEqual(
      notifyWarning('Your session has ended. It lasts an hour.'),
    );
  });

  test('is not reported to a visitor', async () => {
    expect(await startSagas({ watchers: logoutWatchers }).dispatch(sessionEnded())).toEqual([]);
  });
});
