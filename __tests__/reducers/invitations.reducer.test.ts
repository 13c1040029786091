import {
  invitation,
  invitations,
} from '../../src/client/features/invitations/invitations.reducer.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

const args = { token: 't1', viewer: '' };
const data = { email: 'bob@example.test', role: 'member' };

testResource(invitations, { key: 'invitations', prefix: 'INVITATIONS', args: 'a1', data: [data] });
testResource(invitation, { key: 'invitation', prefix: 'INVITATION', args, data });

testReducer(invitation.reducer, [
  [
    'invitation forgets what a visitor saw once they log in',
    { args, data },
    invitation.requested({ token: 't1', viewer: 'u1' }),
    { args: { token: 't1', viewer: 'u1' } },
  ],
]);
