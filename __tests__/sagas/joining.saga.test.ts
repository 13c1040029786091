import { describe, expect, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { invitationAcceptRequested } from '../../src/client/features/invitations/invitations.actions.ts';
import { invitation } from '../../src/client/features/invitations/invitations.reducer.ts';
import { joiningFeature } from '../../src/client/features/invitations/joining.saga.ts';
import { profile } from '../../src/client/features/profile/profile.reducer.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const team = { id: 'a1', name: 'Team' };

describe('opening the link', () => {
  const args = { token: 't1', viewer: '' };
  const start = () =>
    startSagas(joiningFeature, { routes: { 'POST /invitations/preview': { account: team } } });

  test('sends the token of the link, but not the viewer', async () => {
    const sagas = start();
    await sagas.dispatch(invitation.requested(args));
    expect(sagas.sent()).toEqual([['POST /invitations/preview', { token: 't1' }]]);
  });

  testLoad(start, invitation, 'POST /invitations/preview', args);
});

describe('accepting', () => {
  const accept = invitationAcceptRequested({ token: 't1' });
  const start = (answer = team) =>
    startSagas(joiningFeature, {
      as: ADA,
      slices: [profile],
      given: [profile.requested('u1')],
      routes: { 'POST /invitations/accept': answer },
    });

  test('sends the token, loads the profile again, and opens the account', async () => {
    const sagas = start();
    expect(await sagas.dispatch(accept)).toEqual([
      profile.requested('u1'),
      replace('/accounts/a1'),
      notifySuccess('You have joined Team.'),
    ]);
    expect(sagas.sent()).toEqual([['POST /invitations/accept', { token: 't1' }]]);
  });

  testFailures(start, accept, 'POST /invitations/accept');
  testEmptyReply(start, accept, 'POST /invitations/accept');
});
