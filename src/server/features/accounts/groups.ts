import type { AccountSummary } from '../../../contract/accounts.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { listAccounts } from './accounts.queries.ts';

/** Proxies and apps refuse long headers, and others can add a user to any number of accounts. */
const ACCOUNTS_NAMED = 100;

/** Under `ACCOUNTS=off` a membership counts for nothing, because nobody could end it. */
export const listOfferedAccounts = async (
  { db, config }: Context,
  userId: string,
): Promise<AccountSummary[]> => (config.accounts ? listAccounts(db, userId) : []);

/**
 * A user's roles and the ids of their accounts, as other apps are told them. Returns `undefined` if
 * the user lacks the required role or account.
 */
export async function listGroups(
  ctx: Context,
  user: User,
  { role, account }: { role?: string; account?: string },
): Promise<string[] | undefined> {
  const roles = reachableRoles(user.roles);
  if (role !== undefined && !roles.includes(role)) return undefined;
  const accounts = (await listOfferedAccounts(ctx, user.id)).map(({ id }) => id);
  if (account !== undefined && !accounts.includes(account)) return undefined;
  return [...roles, ...accounts.filter((id, index) => index < ACCOUNTS_NAMED || id === account)];
}
