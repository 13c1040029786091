import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { deviceFeature } from '../../src/client/features/oauth/device.saga.ts';
import {
  deviceCodeExpired,
  deviceDecided,
  deviceDecisionRequested,
  deviceFound,
  deviceLookupRequested,
  deviceRefused,
} from '../../src/client/features/oauth/oauth.actions.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, formError, refusal, reply } from '../support/client/fakeServer.ts';
import { DEVICE } from '../support/client/oauth.ts';
import { testEmptyReply, testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const FIND = 'POST /oauth/device';
const DECIDE = 'POST /oauth/device/decision';
const { code } = DEVICE;

const start = (answer = reply(204)) =>
  startSagas(deviceFeature, { as: ADA, routes: { [FIND]: DEVICE, [DECIDE]: answer } });

describe('entering a code', () => {
  const entered = deviceLookupRequested({ code });

  test('puts the request, and decides nothing', async () => {
    const sagas = start();
    expect(await sagas.dispatch(entered)).toEqual([deviceFound(DEVICE)]);
    expect(sagas.sent()).toEqual([[FIND, { code }]]);
  });

  test('first puts the code into the URL if a step-up will have to return to it', async () => {
    const request = { ...DEVICE, needs: 'second_factor' };
    const sagas = startSagas(deviceFeature, { as: ADA, routes: { [FIND]: request } });
    expect(await sagas.dispatch(entered)).toEqual([
      replace({ pathname: '/device', search: `?user_code=${code}`, hash: '' }),
      deviceFound(request),
    ]);
  });

  testFailures(start, entered, FIND);
  testEmptyReply(start, entered, FIND);
});

describe('answering a device', () => {
  const allowed = deviceDecisionRequested({ code, allow: true });

  test.each([
    [true, 'allowed'],
    [false, 'denied'],
  ])('sends allow: %s', async (allow, outcome) => {
    const sagas = start();
    expect(await sagas.dispatch(deviceDecisionRequested({ code, allow }))).toEqual([
      deviceDecided(outcome),
    ]);
    expect(sagas.sent()).toEqual([[DECIDE, { code, allow }]]);
  });

  test('shows the refusal to a user who has lost access meanwhile', async () => {
    expect(await start(refusal(403, 'Forbidden.')).dispatch(allowed)).toEqual([deviceRefused()]);
  });

  test('asks for another code if this one has expired meanwhile', async () => {
    const puts = await start(formError({ code: 'Expired.' })).dispatch(allowed);
    expect(puts[0]).toEqual(deviceCodeExpired());
    expect(puts.at(-1)).toEqual(notifyError('Expired.'));
  });

  testFailures(start, allowed, DECIDE);
});
