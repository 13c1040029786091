import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import {
  deliveryChanged,
  retryRequested,
} from '../../src/client/features/webhooks/webhooks.actions.ts';
import {
  webhookDeliveries,
  webhookSettings,
} from '../../src/client/features/webhooks/webhooks.reducer.ts';
import { webhooksFeature } from '../../src/client/features/webhooks/webhooks.saga.ts';
import {
  notifyError,
  notifySuccess,
  notifyWarning,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';
import { advance, useFakeDelays } from '../support/unit/timers.ts';

const failed = {
  id: 'd1',
  status: 'failed',
  createdAt: '1970-01-01T00:00:01Z',
  lastAttemptAt: 'then',
};
const queued = { ...failed, status: 'pending' };
const delivered = { ...failed, status: 'delivered', lastAttemptAt: 'now' };
const LIST = 'GET /admin/webhooks/deliveries?limit=25';
const FIND = 'GET /admin/webhooks/deliveries/d1';
const RETRY = 'POST /admin/webhooks/deliveries/d1/retry';

const start = (found = failed) =>
  startSagas(webhooksFeature, {
    as: ADA,
    routes: {
      'GET /admin/webhooks': { types: [] },
      [LIST]: [delivered],
      [`${LIST}&status=failed`]: [failed],
      [FIND]: found,
      [RETRY]: reply(204),
    },
  });

testLoad(start, webhookSettings, 'GET /admin/webhooks');
testLoad(start, webhookDeliveries, LIST, '');
testLoad(start, webhookDeliveries, `${LIST}&status=failed`, 'failed');

describe('retrying a delivery', () => {
  const retry = retryRequested(failed);
  beforeEach(() => void useFakeDelays());
  afterEach(() => void jest.useRealTimers());

  function lookAgain(sagas, found) {
    sagas.server.routes[FIND] = found;
    return advance(sagas, 8000);
  }

  test.each([
    [delivered, notifySuccess('The webhook is delivered.')],
    [{ ...failed, lastAttemptAt: 'now' }, notifyWarning('The retry failed too.')],
  ])('follows it until it is $status', async (outcome, notice) => {
    const sagas = start();
    expect(await sagas.dispatch(retry)).toEqual([deliveryChanged(failed)]);
    expect(sagas.sent()).toEqual([[FIND], [RETRY]]);
    expect(await lookAgain(sagas, queued)).toEqual([deliveryChanged(queued)]);
    expect(await lookAgain(sagas, outcome)).toEqual([deliveryChanged(outcome), notice]);
    expect(await lookAgain(sagas, outcome)).toEqual([]);
  });

  test('stops looking if no attempt is made', async () => {
    const sagas = start();
    await sagas.dispatch(retry);
    for (let look = 0; look < 7; look += 1) await lookAgain(sagas, queued);
    expect(sagas.actions).toContainEqual(notifyWarning('The retry is still queued.'));
    expect(sagas.state().request.inProgress).toEqual([]);
  });

  test('sends nothing again that has been delivered since the list was loaded', async () => {
    const sagas = start(delivered);
    expect(await sagas.dispatch(retry)).toEqual([
      deliveryChanged(delivered),
      notifySuccess('It has been delivered in the meantime.'),
    ]);
    expect(sagas.sent()).toEqual([[FIND]]);
  });

  testFailures(start, retry, FIND);
  testFailures(start, retry, RETRY, ({ message }) => [
    deliveryChanged(failed),
    notifyError(message),
  ]);
});
