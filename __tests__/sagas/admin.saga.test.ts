import { describe, expect, test } from '@jest/globals';
import {
  activationRequested,
  userLogoutRequested,
} from '../../src/client/features/admin/admin.actions.ts';
import {
  foundUsers,
  managedUser,
  userActivity,
  userSessions,
} from '../../src/client/features/admin/admin.reducer.ts';
import { adminFeature } from '../../src/client/features/admin/admin.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const bob = { id: 'u2', username: 'bob' };
const userPageLoads = [
  managedUser.requested('u2'),
  userSessions.requested('u2'),
  userActivity.requested('u2'),
];

const start = () =>
  startSagas(adminFeature, {
    as: ADA,
    given: userPageLoads,
    routes: {
      'GET /admin/users?search=b%26b&limit=25': [bob],
      'GET /admin/users/u2': bob,
      'GET /admin/users/u2/sessions?limit=10': [{ id: 's1' }],
      'GET /admin/users/u2/activity?limit=25': [{ type: 'login' }],
      'PATCH /admin/users/u2': reply(204),
      'DELETE /admin/users/u2/sessions': reply(204),
    },
  });

testLoad(start, foundUsers, 'GET /admin/users?search=b%26b&limit=25', 'b&b');
testLoad(start, managedUser, 'GET /admin/users/u2', 'u2');
testLoad(start, userSessions, 'GET /admin/users/u2/sessions?limit=10', 'u2');
testLoad(start, userActivity, 'GET /admin/users/u2/activity?limit=25', 'u2');

describe('activation', () => {
  test.each([
    ['deactivates', false, 'They are deactivated and logged out.'],
    ['reactivates', true, 'They can log in again.'],
  ])('%s the user, and loads their page again', async (_title, enabled, message) => {
    const sagas = start();
    const puts = await sagas.dispatch(activationRequested({ id: 'u2', enabled }));
    expect(sagas.sent()[0]).toEqual(['PATCH /admin/users/u2', { enabled }]);
    expect(puts).toEqual(expect.arrayContaining([...userPageLoads, notifySuccess(message)]));
  });

  testFailures(start, activationRequested({ id: 'u2', enabled: false }), 'PATCH /admin/users/u2');
});

describe('logging a user out', () => {
  const logOut = userLogoutRequested({ id: 'u2' });

  test('ends their sessions, and loads their page again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(logOut)).toEqual(
      expect.arrayContaining([...userPageLoads, notifySuccess('Their devices are logged out.')]),
    );
    expect(sagas.sent()[0]).toEqual(['DELETE /admin/users/u2/sessions']);
  });

  testFailures(start, logOut, 'DELETE /admin/users/u2/sessions');
});
