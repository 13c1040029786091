import { policy, type Principal, type Vote } from '../../shared/voters.ts';
import type { Membership } from './members.queries.ts';

export type AccountAction = 'read' | 'upload' | 'manage' | 'remove_member';

/** An account that does not exist has no members, and so is refused like anybody else's. */
interface AccountSubject {
  members: Membership[];
  /** The member whom the action is about. */
  userId?: string;
}

/** A user whom the caller wants to add to an account by id. */
interface Candidate {
  id: string;
  /** False for a deactivated user too. */
  exists: boolean;
  /** True if the user is in an account that the caller manages. */
  isColleague: boolean;
}

const membershipOf = (user: Principal, { members }: AccountSubject): Membership | undefined =>
  members.find(({ id }) => id === user.id);

const managerVoter = (user: Principal, _action: AccountAction, account: AccountSubject): Vote =>
  membershipOf(user, account)?.role === 'manager' ? 'grant' : 'abstain';

function memberVoter(user: Principal, action: AccountAction, account: AccountSubject): Vote {
  const leaves = action === 'remove_member' && account.userId === user.id;
  const isAllowed = action === 'read' || action === 'upload' || leaves;
  return isAllowed && membershipOf(user, account) ? 'grant' : 'abstain';
}

export const accountPolicy = policy('affirmative', [managerVoter, memberVoter]);

const existenceVoter = (_user: Principal, _action: 'add', { exists }: Candidate): Vote =>
  exists ? 'grant' : 'deny';

const strangerVoter = (user: Principal, _action: 'add', { id, isColleague }: Candidate): Vote =>
  isColleague || id === user.id ? 'abstain' : 'deny';

/** Who may be added without an invitation, for each value of `ACCOUNT_MEMBERS`. */
export const candidatePolicies = {
  known: policy('unanimous', [existenceVoter, strangerVoter]),
  open: policy('unanimous', [existenceVoter]),
};
