import { describe, expect, test } from '@jest/globals';
import { push, replace } from 'react-router-redux';
import * as actions from '../../src/client/features/admin/admin.actions.ts';
import {
  foundUsers,
  managedUser,
  userActivity,
  userLoginMethods,
  userSessions,
} from '../../src/client/features/admin/admin.reducer.ts';
import { adminFeature } from '../../src/client/features/admin/admin.saga.ts';
import { renewalRequested } from '../../src/client/features/auth/auth.actions.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { testProof } from '../support/unit/proof.ts';
import { startSagas } from '../support/unit/sagas.ts';

const bob = { id: 'u2', username: 'bob' };
const userPageLoads = [
  managedUser.requested('u2'),
  userLoginMethods.requested('u2'),
  userSessions.requested('u2'),
  userActivity.requested('u2'),
];

const start = (given = userPageLoads) =>
  startSagas(adminFeature, {
    as: ADA,
    given,
    routes: {
      'GET /admin/users?search=b%26b&limit=25': [bob],
      'GET /admin/users/u2': bob,
      'GET /admin/users/u2/sessions?limit=10': [{ id: 's1' }],
      'GET /admin/users/u2/activity?limit=25': [{ type: 'login' }],
      'GET /admin/users?search=&limit=25&filter=admins': [ADA],
      'GET /admin/users/u2/login-methods': { hasPassword: true },
      'POST /admin/users': bob,
      'DELETE /admin/users/u2': reply(204),
      'PUT /admin/users/u2/email': reply(204),
      'PUT /admin/users/u2/roles/ROLE_ADMIN': reply(204),
      'DELETE /admin/users/u2/roles/ROLE_ADMIN': reply(204),
      'DELETE /admin/users/u1/roles/ROLE_ADMIN': reply(204),
      'DELETE /admin/users/u1/roles/a%2Fb': reply(204),
      'POST /admin/users/u2/password-link': reply(204),
      'DELETE /admin/users/u2/second-factor': reply(204),
      'PATCH /admin/users/u2': reply(204),
      'DELETE /admin/users/u2/sessions': reply(204),
    },
  });

testLoad(start, foundUsers, 'GET /admin/users?search=b%26b&limit=25', 'b&b');
testLoad(start, foundUsers, 'GET /admin/users?search=&limit=25&filter=admins', {
  search: '',
  filter: 'admins',
});
testLoad(start, userLoginMethods, 'GET /admin/users/u2/login-methods', 'u2');
testLoad(start, managedUser, 'GET /admin/users/u2', 'u2');
testLoad(start, userSessions, 'GET /admin/users/u2/sessions?limit=10', 'u2');
testLoad(start, userActivity, 'GET /admin/users/u2/activity?limit=25', 'u2');

describe('activation', () => {
  test.each([
    ['deactivates', false, 'They are deactivated and logged out.'],
    ['reactivates', true, 'They can log in again.'],
  ])('%s the user, and loads their page again', async (_title, enabled, message) => {
    const sagas = start();
    const puts = await sagas.dispatch(actions.activationRequested({ id: 'u2', enabled }));
    expect(sagas.sent()[0]).toEqual(['PATCH /admin/users/u2', { enabled }]);
    expect(puts).toEqual(expect.arrayContaining([...userPageLoads, notifySuccess(message)]));
  });

  testFailures(
    start,
    actions.activationRequested({ id: 'u2', enabled: false }),
    'PATCH /admin/users/u2',
  );
  testProof(
    start,
    actions.activationRequested({ id: 'u2', enabled: true }),
    'PATCH /admin/users/u2',
  );
});

describe('logging a user out', () => {
  const logOut = actions.userLogoutRequested({ id: 'u2' });

  test('ends their sessions, and loads their page again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(logOut)).toEqual(
      expect.arrayContaining([...userPageLoads, notifySuccess('Their devices are logged out.')]),
    );
    expect(sagas.sent()[0]).toEqual(['DELETE /admin/users/u2/sessions']);
  });

  testFailures(start, logOut, 'DELETE /admin/users/u2/sessions');
  testProof(start, logOut, 'DELETE /admin/users/u2/sessions');
});

describe('adding a user', () => {
  const names = { username: 'bob', email: 'bob@example.test' };
  const add = actions.userAddRequested(names);

  test.each([
    [names, 'Their invitation is on its way.'],
    [{ ...names, password: 'correct horse' }, 'They can log in now.'],
  ])('sends %j, and opens their page', async (input, message) => {
    const sagas = start();
    const puts = await sagas.dispatch(actions.userAddRequested(input));
    expect(sagas.sent()).toEqual([['POST /admin/users', input]]);
    expect(puts).toEqual([push('/admin/users/u2'), notifySuccess(message)]);
  });

  testFailures(start, add, 'POST /admin/users');
  testEmptyReply(start, add, 'POST /admin/users');
  testProof(start, add, 'POST /admin/users');
});

describe('deleting a user', () => {
  const remove = actions.userDeleteRequested({ id: 'u2' });
  const deleted = notifySuccess('The user is deleted.');

  test('returns to the last search, without them', async () => {
    const query = { search: 'a&b', filter: 'admins' };
    const sagas = start([foundUsers.requested(query), foundUsers.succeeded({ data: [ADA, bob] })]);
    expect(await sagas.dispatch(remove)).toEqual([
      foundUsers.succeeded({ data: [ADA] }),
      replace('/admin/users?search=a%26b&filter=admins'),
      deleted,
    ]);
    expect(sagas.sent()).toEqual([['DELETE /admin/users/u2']]);
  });

  test('opens the whole list if there was no search', async () => {
    expect(await start().dispatch(remove)).toEqual([replace('/admin/users'), deleted]);
  });

  testFailures(start, remove, 'DELETE /admin/users/u2');
  testProof(start, remove, 'DELETE /admin/users/u2');
});

const email = { email: 'new@example.test', emailVerified: true };
const role = { id: 'u2', role: 'ROLE_ADMIN' };

describe.each([
  [
    'PUT /admin/users/u2/email',
    actions.userEmailRequested({ id: 'u2', ...email }),
    'The email is saved.',
    email,
  ],
  [
    'PUT /admin/users/u2/roles/ROLE_ADMIN',
    actions.roleGrantRequested(role),
    'The role is added.',
    undefined,
  ],
  [
    'DELETE /admin/users/u2/roles/ROLE_ADMIN',
    actions.roleRevokeRequested(role),
    'The role is removed.',
    undefined,
  ],
  [
    'DELETE /admin/users/u2/second-factor',
    actions.secondFactorResetRequested({ id: 'u2' }),
    'Two-step login is reset, and their devices are logged out.',
    undefined,
  ],
])('%s', (route, action, message, body) => {
  test('is sent, and their page is loaded again', async () => {
    const sagas = start();
    const puts = await sagas.dispatch(action);
    expect(sagas.server.requests[0]).toMatchObject({ route, body });
    expect(puts).toEqual(expect.arrayContaining([...userPageLoads, notifySuccess(message)]));
  });

  testFailures(start, action, route);
  testProof(start, action, route);
});

describe("removing one's own role", () => {
  const giveUp = (name) =>
    start([]).dispatch(actions.roleRevokeRequested({ id: 'u1', role: name }));

  test('leaves the admin area, and renews the token, if it was an admin role', async () => {
    expect(await giveUp('ROLE_ADMIN')).toEqual([
      replace('/'),
      renewalRequested(),
      notifySuccess('You have given up the role.'),
    ]);
  });

  test('stays on the page for any other role', async () => {
    expect(await giveUp('a/b')).toEqual([notifySuccess('The role is removed.')]);
  });
});

describe('mailing a password link', () => {
  const mail = actions.userPasswordLinkRequested({ id: 'u2' });

  test('asks for it, and loads their activity again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(mail)).toEqual(
      expect.arrayContaining([
        userActivity.requested('u2'),
        notifySuccess('The link is on its way.'),
      ]),
    );
    expect(sagas.sent()[0]).toEqual(['POST /admin/users/u2/password-link']);
  });

  testFailures(start, mail, 'POST /admin/users/u2/password-link');
});
