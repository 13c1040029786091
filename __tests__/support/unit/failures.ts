import { expect, test } from '@jest/globals';
import { UNEXPECTED } from '../../../src/client/shared/connectivity/apiError.ts';
import { notifyError } from '../../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../../src/client/shared/store/logout.ts';
import { held, offline, refusal, reply } from '../client/fakeServer.ts';

export const UNREACHABLE = 'The server could not be reached. Check your connection and try again.';

/** Replaces the answer to `route`. A mistyped route would otherwise fail with a puzzling diff. */
function setAnswer({ server }, route, answer) {
  if (!(route in server.routes) && !(route.split('?')[0] in server.routes)) {
    throw new Error(`${route} is not one of: ${Object.keys(server.routes).join(', ')}`);
  }
  server.routes[route] = answer;
}

const expectIdle = (sagas) => expect(sagas.state().request.inProgress).toEqual([]);

/**
 * Adds the tests that every request needs: a refusal, no network, and a logout in the middle.
 * `start` starts sagas for which `action` succeeds, and each test spoils their `route`.
 * `onFailure` lists what a failure should put, which by default is one error notification.
 */
export function testFailures(
  start,
  action,
  route,
  onFailure = ({ message }) => [notifyError(message)],
) {
  test.each([
    ['a refusal', () => refusal(429, 'Too many.'), { message: 'Too many.', statusCode: 429 }],
    ['no network', offline, { message: UNREACHABLE, statusCode: 0 }],
  ])(`${action.type} reports %s at ${route}`, async (_title, answer, failure) => {
    const sagas = start();
    setAnswer(sagas, route, answer);
    expect(await sagas.dispatch(action)).toEqual(onFailure(failure));
    expectIdle(sagas);
  });

  test(`${action.type} drops the reply to ${route} after a logout`, async () => {
    const sagas = start();
    const success = sagas.server.routes[route];
    const slow = held();
    setAnswer(sagas, route, slow);
    await sagas.dispatch(action);
    expect(sagas.state().request.inProgress).toEqual([action.type]);
    const { requests } = sagas.server;
    const sentBefore = requests.length;

    await sagas.dispatch(logoutSuccess());
    expectIdle(sagas);
    slow.answer(typeof success === 'function' ? success(requests.at(-1)) : success);
    expect(await sagas.settle()).toEqual([]);
    expect(requests).toHaveLength(sentBefore);
  });
}

/** Adds a test that `action` fails when the reply to `route` is a success with nothing in it. */
export function testEmptyReply(start, action, route) {
  test.each([
    ['no body', undefined],
    ['an empty object', {}],
  ])(`${action.type} fails when ${route} answers with %s`, async (_title, body) => {
    const sagas = start();
    setAnswer(sagas, route, reply(200, body));
    expect(await sagas.dispatch(action)).toEqual([notifyError(UNEXPECTED)]);
  });
}

/** Adds the tests of an `onLoad` watcher: that it fills `resource` from `route`, and its failures. */
export function testLoad(start, resource, route, args) {
  test(`fills ${resource.name} from ${route}`, async () => {
    const sagas = start();
    const data = sagas.server.routes[route];
    expect(await sagas.dispatch(resource.requested(args))).toEqual([resource.succeeded({ data })]);
    expect(sagas.sent().map(([sent]) => sent)).toEqual([route]);
    expect(resource.select(sagas.state())).toEqual({ args, data });
  });

  testFailures(start, resource.requested(args), route, (failure) => [resource.failed(failure)]);
}
