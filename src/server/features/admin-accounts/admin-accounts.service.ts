import type {
  AccountSearch,
  ManagedAccount,
  ManagedAccountWithMembers,
} from '../../../contract/admin-accounts.ts';
import type { Page } from '../../db/paging.ts';
import type { Context } from '../../shared/context.ts';
import { notFound } from '../../shared/errors.ts';
import { timestamp } from '../../shared/time.ts';
import { type AccountRow, getAccount } from '../accounts/accounts.queries.ts';
import { activeAmong, hasManager } from '../accounts/membership.ts';
import { type ListedAccount, searchAccounts } from './admin-accounts.queries.ts';

export const hasActiveManager = (account: AccountRow): boolean =>
  hasManager(activeAmong(account, account.members));

const accountView = (account: Omit<ListedAccount, 'nameKey'>): ManagedAccount => ({
  id: account.id,
  name: account.name,
  memberCount: account.memberCount,
  hasActiveManager: !account.unmanaged,
  createdAt: timestamp(account.createdAt),
});

export async function pageManagedAccounts(
  { db }: Context,
  query: AccountSearch,
): Promise<Page<ManagedAccount>> {
  const { items, next } = await searchAccounts(db, query);
  return { items: items.map(accountView), next };
}

export async function requireManagedAccount(
  { db }: Context,
  accountId: string,
): Promise<ManagedAccountWithMembers> {
  const account = await getAccount(db, accountId);
  if (!account) throw notFound();
  const { members } = account;
  const unmanaged = !hasActiveManager(account);
  return {
    ...accountView({ ...account, unmanaged, memberCount: members.length }),
    members: members.map(({ id, username, email, role, enabled }) => ({
      id,
      username,
      email,
      role,
      enabled,
    })),
  };
}
