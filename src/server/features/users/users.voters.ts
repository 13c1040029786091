import { permit } from '../../shared/http/permit.ts';
import { policy, type Principal, type Vote } from '../../shared/voters.ts';

/** @public Grants every action to the record's owner. It abstains if the record does not exist. */
export const ownerVoter = (user: Principal, _action: string, record?: { userId: string }): Vote =>
  record?.userId === user.id ? 'grant' : 'abstain';

export const ownerPolicy = policy('affirmative', [ownerVoter]);

/** Permits a request only if the path's `id` is the caller's own. */
export const permitSelf = permit(ownerPolicy, 'manage', ({ id }) => ({ userId: id }));
