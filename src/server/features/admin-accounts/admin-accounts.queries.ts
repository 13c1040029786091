import { type SelectQueryBuilder, sql } from 'kysely';
import type { PageQuery } from '../../../contract/common.ts';
import type { AccountSearch } from '../../../contract/admin-accounts.ts';
import { badPage, type Page, readPage } from '../../db/paging.ts';
import type { Db, Row, Tables } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { nameKeyOf } from '../accounts/name-key.ts';
import { LAST_CHARACTER } from '../admin/search.queries.ts';

export type ListedAccount = Row<'accounts'> & { memberCount: number };
type Accounts = SelectQueryBuilder<Tables, 'accounts', ListedAccount>;

const MEMBER_COUNT = sql<number>`(select count(*) from memberships where account_id = accounts.id)`;

function filtered(db: Db, { filter, userId }: AccountSearch): Accounts {
  let accounts = db.selectFrom('accounts').selectAll().select(MEMBER_COUNT.as('memberCount'));
  // This is the condition of two partial indexes, word for word, so that SQLite uses them.
  if (filter === 'unmanaged') accounts = accounts.where(sql<boolean>`unmanaged`);
  if (!userId) return accounts;
  const joined = db.selectFrom('memberships').select('accountId').where('userId', '=', userId);
  return accounts.where('id', 'in', joined);
}

async function pageByName(
  accounts: Accounts,
  prefix: string,
  { limit, after }: PageQuery,
): Promise<Page<ListedAccount>> {
  // A key holds no tab, so a tab separates it from the id.
  const [lastKey, lastId] = after?.split('\t') ?? [];
  if (after !== undefined && !(lastId && lastKey?.startsWith(prefix))) throw badPage();
  const rows = await accounts
    .where(sql<boolean>`(name_key, id) > (${lastKey ?? prefix}, ${lastId ?? ''})`)
    .where('nameKey', '<=', prefix + LAST_CHARACTER)
    .orderBy('nameKey')
    .orderBy('id')
    .limit(limit + 1)
    .execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last && `${last.nameKey}\t${last.id}` };
}

/** Lists newest first or, for a search, by name. An id finds that account alone. */
export async function searchAccounts(db: Db, query: AccountSearch): Promise<Page<ListedAccount>> {
  const [accounts, prefix] = [filtered(db, query), nameKeyOf(query.search)];
  if (prefix === '') return readPage(accounts, 'accounts', 'newest', query);
  const items = await accounts.where('id', '=', query.search.trim()).execute();
  return items.length > 0 ? { items } : pageByName(accounts, prefix, query);
}

const LACKS_MANAGER = sql<boolean>`(not exists (
  select 1 from memberships join users on users.id = user_id
  where account_id = accounts.id and role = 'manager' and enabled
))`;

/** Brings `unmanaged` up to date. The account must be locked. */
export async function markIfUnmanaged({ db }: Transaction, accountId: string): Promise<void> {
  await db
    .updateTable('accounts')
    .set({ unmanaged: LACKS_MANAGER })
    .where('id', '=', accountId)
    .where('unmanaged', '<>', LACKS_MANAGER)
    .execute();
}
