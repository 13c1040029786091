import { expect, test } from '@jest/globals';
import {
  appRevokeRequested,
  scopeWithdrawRequested,
} from '../../src/client/features/apps/apps.actions.ts';
import { apps } from '../../src/client/features/apps/apps.reducer.ts';
import { appsFeature } from '../../src/client/features/apps/apps.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const REVOKE = 'DELETE /oauth/apps/a%2Fb/connection';
const WITHDRAW = 'DELETE /oauth/apps/a%2Fb/scopes?scope=notes%3Aread';
const routes = {
  'GET /oauth/apps': [{ id: 'a/b', name: 'Grafana' }],
  [REVOKE]: reply(204),
  [WITHDRAW]: reply(204),
};
const start = () => startSagas(appsFeature, { as: ADA, given: [apps.requested()], routes });

testLoad(start, apps, 'GET /oauth/apps');

test('revokes an app, and loads the list again', async () => {
  const sagas = start();
  expect(await sagas.dispatch(appRevokeRequested('a/b'))).toContainEqual(
    notifySuccess("The app's access is revoked."),
  );
  expect(sagas.sent()).toEqual([[REVOKE], ['GET /oauth/apps']]);
});

testFailures(start, appRevokeRequested('a/b'), REVOKE);

const withdrawal = scopeWithdrawRequested({ id: 'a/b', scope: 'notes:read' });

test('withdraws one scope, and loads the list again', async () => {
  const sagas = start();
  expect(await sagas.dispatch(withdrawal)).toContainEqual(
    notifySuccess('The permission is withdrawn.'),
  );
  expect(sagas.sent()).toEqual([[WITHDRAW], ['GET /oauth/apps']]);
});

testFailures(start, withdrawal, WITHDRAW);
