import {
  foundAccounts,
  managedAccount,
  userAccounts,
} from '../../src/client/features/admin-accounts/admin-accounts.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

const team = { id: 'a1', name: 'Team' };

testResource(foundAccounts, {
  key: 'foundAccounts',
  prefix: 'FOUND_ACCOUNTS',
  args: { search: 'te' },
  data: [team],
});
testResource(userAccounts, {
  key: 'userAccounts',
  prefix: 'USER_ACCOUNTS',
  args: 'u1',
  data: [team],
});
testResource(managedAccount, {
  key: 'managedAccount',
  prefix: 'MANAGED_ACCOUNT',
  args: 'a1',
  data: team,
});
