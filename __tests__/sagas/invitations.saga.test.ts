import { describe, expect, test } from '@jest/globals';
import { account } from '../../src/client/features/accounts/accounts.reducer.ts';
import {
  invitationResendRequested,
  invitationRevokeRequested,
  inviteRequested,
} from '../../src/client/features/invitations/invitations.actions.ts';
import { invitations } from '../../src/client/features/invitations/invitations.reducer.ts';
import { invitationsFeature } from '../../src/client/features/invitations/invitations.saga.ts';
import {
  notifyError,
  notifySuccess,
  notifyWarning,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const LIST = '/accounts/a1/invitations';
const input = { email: ' bob@example.test', role: 'member' };
const toBob = { id: 'a1', invitationId: 'i1' };
const pending = [{ id: 'i1' }];

const start = (routes) =>
  startSagas(invitationsFeature, {
    as: ADA,
    slices: [account],
    given: [account.requested('a1'), invitations.requested('a1')],
    routes: {
      [`GET ${LIST}`]: pending,
      [`POST ${LIST}`]: pending[0],
      [`POST ${LIST}/i1/resend`]: reply(204),
      [`DELETE ${LIST}/i1`]: reply(204),
      ...routes,
    },
  });

const listReloads = [invitations.requested('a1'), invitations.succeeded({ data: pending })];

testLoad(start, invitations, `GET ${LIST}`, 'a1');

describe.each([
  {
    title: 'inviting',
    action: inviteRequested({ id: 'a1', ...input }),
    request: [`POST ${LIST}`, input],
    message: 'bob@example.test is invited.',
  },
  {
    title: 'sending a new link',
    action: invitationResendRequested(toBob),
    request: [`POST ${LIST}/i1/resend`],
    message: 'A new link is on its way.',
  },
  {
    title: 'revoking',
    action: invitationRevokeRequested(toBob),
    request: [`DELETE ${LIST}/i1`],
    message: 'The invitation is revoked.',
  },
])('$title', ({ action, request, message }) => {
  const [route] = request;

  test('sends the request, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(action)).toEqual([notifySuccess(message), ...listReloads]);
    expect(sagas.sent()).toEqual([request, [`GET ${LIST}`]]);
  });

  test('loads the account again if the user is no longer a manager', async () => {
    const sagas = start({ [route]: refusal(403, 'Access denied.') });
    expect(await sagas.dispatch(action)).toEqual([
      account.requested('a1'),
      notifyError(expect.stringContaining('your role has changed')),
    ]);
  });

  testFailures(start, action, route);
});

test.each([
  [`POST ${LIST}/i1/resend`, invitationResendRequested(toBob)],
  [`DELETE ${LIST}/i1`, invitationRevokeRequested(toBob)],
])('warns if %s finds the invitation gone, and loads both lists again', async (route, action) => {
  const sagas = start({ [route]: refusal(404, 'Not found.') });
  expect(await sagas.dispatch(action)).toEqual([
    notifyWarning('That invitation is no longer pending. It may have been accepted.'),
    account.requested('a1'),
    ...listReloads,
  ]);
});
