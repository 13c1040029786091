import type { ForwardAuthQuery } from '../../../contract/forward-auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { listAccounts } from '../accounts/accounts.queries.ts';

/** Proxies and apps refuse long headers, and others can add a user to any number of accounts. */
const ACCOUNTS_NAMED = 100;

/** Percent-encodes every character that a header cannot carry, or that would split a list. */
const headerText = (text: string): string =>
  text.toWellFormed().replace(/[^!-~]|[%,]/gu, encodeURIComponent);

/** Returns the `Remote-*` headers, or throws a 403 if the user lacks the role or the account. */
export async function vouchFor(
  { db }: Context,
  user: User,
  { account, role }: ForwardAuthQuery,
): Promise<Record<string, string>> {
  const roles = reachableRoles(user.roles);
  if (role !== undefined && !roles.includes(role)) throw forbidden();
  const accounts = (await listAccounts(db, user.id)).map(({ id }) => id);
  if (account !== undefined && !accounts.includes(account)) throw forbidden();

  const named = accounts.filter((id, index) => index < ACCOUNTS_NAMED || id === account);
  return {
    'remote-user': headerText(user.id),
    'remote-name': headerText(user.username),
    'remote-email': headerText(user.email),
    'remote-email-verified': String(user.emailVerified),
    'remote-groups': [...roles, ...named].map(headerText).join(','),
  };
}
