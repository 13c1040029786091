import {
  foundUsers,
  managedUser,
  userActivity,
  userLoginMethods,
  userSessions,
} from '../../src/client/features/admin/admin.reducer.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(foundUsers, { key: 'foundUsers', prefix: 'FOUND_USERS', args: 'ad', data: [ADA] });
testResource(managedUser, { key: 'managedUser', prefix: 'MANAGED_USER', args: 'u1', data: ADA });
testResource(userLoginMethods, {
  key: 'userLoginMethods',
  prefix: 'USER_LOGIN_METHODS',
  args: 'u1',
  data: { hasPassword: true },
});
testResource(userSessions, {
  key: 'userSessions',
  prefix: 'USER_SESSIONS',
  args: 'u1',
  data: [{ id: 's1' }],
});
testResource(userActivity, {
  key: 'userActivity',
  prefix: 'USER_ACTIVITY',
  args: 'u1',
  data: [{ type: 'login' }],
});
