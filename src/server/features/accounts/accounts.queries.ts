import type { SelectQueryBuilder } from 'kysely';
import type { AccountSummary, Member } from '../../../contract/accounts.ts';
import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import { prepared, preparedDelete } from '../../db/prepared.ts';
import type { Db, Row, Tables } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Instant } from '../../shared/time.ts';
import { nameKeyOf } from './name-key.ts';

/** An account without the columns that are derived for the admins' list. */
type BareAccount = Omit<Row<'accounts'>, 'nameKey' | 'unmanaged'>;

export interface MemberRow extends Member {
  enabled: boolean;
  emailVerified: boolean;
  addedBy: string | null;
  joinedAt: Instant;
}

/** An account with its members, in the order they registered. */
export interface AccountRow extends BareAccount {
  members: MemberRow[];
}

const accountsOf = (
  db: Db,
  userId: string,
): SelectQueryBuilder<Tables, 'accounts' | 'memberships', Row<'accounts'>> =>
  db
    .selectFrom('accounts')
    .innerJoin('memberships', 'memberships.accountId', 'accounts.id')
    .selectAll('accounts')
    .where('memberships.userId', '=', userId);

/** One query, however many accounts there are. */
async function withMembers(db: Db, accounts: BareAccount[]): Promise<AccountRow[]> {
  if (accounts.length === 0) return [];
  const byId = new Map<string, AccountRow>(
    accounts.map((row) => [row.id, { ...row, members: [] }]),
  );
  const rows = await db
    .selectFrom('memberships')
    .innerJoin('users', 'users.id', 'memberships.userId')
    .select(['accountId', 'users.id', 'username', 'email', 'enabled', 'role'])
    .select(['emailVerified', 'addedBy', 'memberships.createdAt as joinedAt'])
    .where('accountId', 'in', [...byId.keys()])
    .orderBy('users.createdAt')
    .orderBy('users.id')
    .execute();
  for (const { accountId, ...member } of rows) byId.get(accountId)?.members.push(member);
  return [...byId.values()];
}

export async function pageAccounts(
  db: Db,
  userId: string,
  query: PageQuery,
): Promise<Page<AccountRow>> {
  const page = await readPage(accountsOf(db, userId), 'accounts', 'oldest', query);
  return { ...page, items: await withMembers(db, page.items) };
}

/** A user's accounts, oldest first, in one prepared query. */
export const listAccounts = prepared((db, userId: string) =>
  accountsOf(db, userId)
    .select(['role', 'memberships.createdAt as joinedAt'])
    .orderBy('accounts.createdAt')
    .orderBy('accounts.id'),
);

export async function getAccount(db: Db, id: string): Promise<AccountRow | undefined> {
  const rows = await db.selectFrom('accounts').selectAll().where('id', '=', id).execute();
  return (await withMembers(db, rows))[0];
}

/**
 * Locks the account and reads it again. Other changes to it, its members, invitations and files
 * then wait. To avoid deadlocks, lock users before accounts, as deleting a user does.
 */
export async function lockAccount(
  { db }: Transaction,
  id: string,
): Promise<AccountRow | undefined> {
  const locked = db.selectFrom('accounts').selectAll().where('id', '=', id).forUpdate();
  return (await withMembers(db, await locked.execute()))[0];
}

export async function insertAccount(db: Db, account: BareAccount): Promise<void> {
  const row = { ...account, nameKey: nameKeyOf(account.name) };
  await db.insertInto('accounts').values(row).execute();
}

export async function renameAccount(db: Db, { id, name }: AccountSummary): Promise<void> {
  await db
    .updateTable('accounts')
    .set({ name, nameKey: nameKeyOf(name) })
    .where('id', '=', id)
    .execute();
}

export const deleteAccount = preparedDelete('accounts');

/** @public @deprecated Earlier names, which forks may use. */
export {
  type AccountRow as Team,
  getAccount as getTeam,
  lockAccount as lockTeam,
  pageAccounts as pageTeams,
};
