import { expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { logoutRequested } from '../../src/client/features/auth/auth.actions.ts';
import { farewell } from '../../src/client/features/auth/farewell.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { defineRequest } from '../../src/client/shared/request/request.actions.ts';
import { onSubmit } from '../../src/client/shared/request/request.saga.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { startSagas } from '../support/unit/sagas.ts';

const leaveRequested = defineRequest('LEAVE__REQUESTED');
const watchers = [onSubmit(leaveRequested, () => farewell('Goodbye.', '/login'))];
const goodbye = [replace('/login'), notifySuccess('Goodbye.')];

test('logs the user out first, and survives that logout to show its message', async () => {
  const sagas = startSagas({ watchers }, { as: ADA });
  expect(await sagas.dispatch(leaveRequested())).toEqual([logoutRequested()]);
  expect(await sagas.dispatch(logoutSuccess())).toEqual(goodbye);
});

test('shows its message to a visitor at once', async () => {
  expect(await startSagas({ watchers }).dispatch(leaveRequested())).toEqual(goodbye);
});
