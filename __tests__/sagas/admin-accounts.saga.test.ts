import { describe, expect, test } from '@jest/globals';
import { managerAppointRequested } from '../../src/client/features/admin-accounts/admin-accounts.actions.ts';
import {
  foundAccounts,
  managedAccount,
  userAccounts,
} from '../../src/client/features/admin-accounts/admin-accounts.reducer.ts';
import { adminAccountsFeature } from '../../src/client/features/admin-accounts/admin-accounts.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { testProof } from '../support/unit/proof.ts';
import { startSagas } from '../support/unit/sagas.ts';

const team = { id: 'a1', name: 'Team' };
const SEARCH = 'GET /admin/accounts?search=r%26d&limit=25&filter=unmanaged';
const OF_USER = 'GET /admin/accounts?userId=u2&limit=10';
const APPOINT = 'POST /admin/accounts/a1/manager';

const start = () =>
  startSagas(adminAccountsFeature, {
    as: ADA,
    given: [managedAccount.requested('a1')],
    routes: {
      [SEARCH]: [team],
      [OF_USER]: [team],
      'GET /admin/accounts/a1': team,
      [APPOINT]: reply(204),
    },
  });

testLoad(start, foundAccounts, SEARCH, { search: 'r&d', filter: 'unmanaged' });
testLoad(start, userAccounts, OF_USER, 'u2');
testLoad(start, managedAccount, 'GET /admin/accounts/a1', 'a1');

describe('appointing a manager', () => {
  const appoint = managerAppointRequested({ id: 'a1', user: 'bob' });

  test('names the user, and loads the account again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(appoint)).toContainEqual(
      notifySuccess('The account has a manager again.'),
    );
    expect(sagas.sent()).toEqual([[APPOINT, { user: 'bob' }], ['GET /admin/accounts/a1']]);
  });

  testFailures(start, appoint, APPOINT);
  testProof(start, appoint, APPOINT);
});
