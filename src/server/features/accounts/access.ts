import type { Context, Transaction } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { type Guard, permit } from '../../shared/http/permit.ts';
import { lockActor } from '../auth/authenticate.ts';
import { type AccountRow, lockAccount } from './accounts.queries.ts';
import { type AccountAction, accountPolicy } from './accounts.voters.ts';
import { listMemberships } from './members.queries.ts';

/** The parameters of a path under `/accounts/:id`. */
interface AccountPath {
  id: string;
  userId?: string;
}

/** A route's `onRequest` permission check. A write checks again, through `lockPermitted`. */
export const permitAccount = ({ db }: Context, action: AccountAction): Guard =>
  permit(accountPolicy, action, async ({ id, userId }: AccountPath) => ({
    members: await listMemberships(db, id),
    userId,
  }));

/**
 * Call it at the start of every write to an account. It locks the caller and the account, and
 * checks the permission again, in case the caller lost it since the request began.
 */
export async function lockPermitted(
  tx: Transaction,
  actor: Actor,
  action: AccountAction,
  { id, userId }: AccountPath,
): Promise<AccountRow> {
  await lockActor(tx, actor);
  const account = await lockAccount(tx, id);
  if (!account || !accountPolicy(actor, action, { members: account.members, userId }))
    throw forbidden();
  return account;
}
