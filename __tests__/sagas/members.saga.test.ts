import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { account } from '../../src/client/features/accounts/accounts.reducer.ts';
import {
  accountLeaveRequested,
  memberAddRequested,
  memberRemoveRequested,
  roleChangeRequested,
} from '../../src/client/features/accounts/members.actions.ts';
import { membersFeature } from '../../src/client/features/accounts/members.saga.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const team = { id: 'a1', users: [{ id: 'u1', username: 'ada', role: 'manager' }] };
const bob = { id: 'a1', userId: 'u2' };

const start = (
  given = [account.requested('a1'), account.succeeded({ data: team, etag: '"v1"' })],
) =>
  startSagas(membersFeature, {
    as: ADA,
    slices: [account],
    given,
    routes: {
      'PATCH /accounts/a1': reply(204),
      'PATCH /accounts/a1/members/u2': reply(204),
      'DELETE /accounts/a1/members/u1': reply(204),
      'DELETE /accounts/a1/members/u2': reply(204),
    },
  });

/** Adds the usual failures, and the one of a page that is out of date. */
function testRefusals(action, route) {
  testFailures(start, action, route);

  test('loads the account again if that is no longer allowed', async () => {
    const sagas = start();
    sagas.server.routes[route] = refusal(403, 'Access denied.');
    expect(await sagas.dispatch(action)).toEqual([
      account.requested('a1'),
      notifyError(expect.stringContaining('no longer possible')),
    ]);
  });
}

describe('adding a member', () => {
  const add = memberAddRequested(bob);

  test('sends the old members and the new one, with the ETag', async () => {
    const sagas = start();
    expect(await sagas.dispatch(add)).toEqual([
      account.requested('a1'),
      notifySuccess('They are added, as a manager.'),
    ]);
    expect(sagas.sent()).toEqual([['PATCH /accounts/a1', { users: [{ id: 'u1' }, { id: 'u2' }] }]]);
    expect(sagas.server.requests[0].headers['If-Match']).toBe('"v1"');
  });

  test('sends nothing while the old members are unknown', async () => {
    const sagas = start([account.requested('a1')]);
    expect(await sagas.dispatch(add)).toEqual([]);
    expect(sagas.sent()).toEqual([]);
  });

  testRefusals(add, 'PATCH /accounts/a1');
});

describe('changing a role', () => {
  const promote = roleChangeRequested({ ...bob, role: 'manager' });

  test('sends the role, and loads the account again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(promote)).toEqual([
      account.requested('a1'),
      notifySuccess('The role is changed.'),
    ]);
    expect(sagas.sent()).toEqual([['PATCH /accounts/a1/members/u2', { role: 'manager' }]]);
  });

  testRefusals(promote, 'PATCH /accounts/a1/members/u2');
});

describe('removing a member', () => {
  test('removes them, and loads the account again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(memberRemoveRequested(bob))).toEqual([
      account.requested('a1'),
      notifySuccess('The member is removed.'),
    ]);
    expect(sagas.sent()).toEqual([['DELETE /accounts/a1/members/u2']]);
  });

  testRefusals(memberRemoveRequested(bob), 'DELETE /accounts/a1/members/u2');
});

describe('leaving', () => {
  const leave = accountLeaveRequested({ id: 'a1', userId: 'u1' });

  test('removes the user, and goes back to the list', async () => {
    const sagas = start();
    expect(await sagas.dispatch(leave)).toEqual([
      replace('/accounts'),
      notifySuccess('You have left the account.'),
    ]);
    expect(sagas.sent()).toEqual([['DELETE /accounts/a1/members/u1']]);
  });

  testRefusals(leave, 'DELETE /accounts/a1/members/u1');
});
