import { permit } from '../../shared/http/permit.ts';
import { policy, type Principal, type Vote } from '../../shared/voters.ts';

/** Grants whatever is asked to the user whom a record belongs to. A missing one is nobody's. */
export const ownerVoter = (user: Principal, _action: string, record?: { userId: string }): Vote =>
  record?.userId === user.id ? 'grant' : 'abstain';

export const ownerPolicy = policy('affirmative', [ownerVoter]);

/** For a path whose `id` names a user. */
export const permitSelf = permit(ownerPolicy, 'manage', ({ id }) => ({ userId: id }));
