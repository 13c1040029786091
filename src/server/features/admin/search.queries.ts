import { type RawBuilder, sql } from 'kysely';
import type { UserSearch } from '../../../contract/admin.ts';
import { badPage, type Page, readPage } from '../../db/paging.ts';
import type { Db, Select, User } from '../../db/schema.ts';
import { keyOf } from '../../shared/names.ts';
import { USER_FILTERS } from './filters.queries.ts';

/** The columns are searched in this order, each with its own index. */
const COLUMNS = ['id', 'usernameKey', 'emailKey'] as const;
type Column = (typeof COLUMNS)[number];

/** The upper bound of a prefix search: it sorts after anything that can follow the prefix. */
export const LAST_CHARACTER = '\u{10ffff}'.repeat(2);

/** Uses a range, because `like` reads `%` and `_` as wildcards and may not use the index. */
function matching(column: Column, search: string, after?: string): RawBuilder<boolean> {
  const [value, first] = [sql.ref(column), keyOf(search)];
  if (column === 'id')
    return sql`(${value} = ${search.trim()} and ${sql.lit(after === undefined)})`;
  // Use only one lower bound: given two, SQLite may start its index scan at the lower one.
  const from = after === undefined ? sql`>= ${first}` : sql`> ${after}`;
  return sql`(${value} ${from} and ${value} <= ${first + LAST_CHARACTER})`;
}

function filtered(db: Db, { filter }: UserSearch): Select<'users'> {
  const users = db.selectFrom('users').selectAll();
  return filter ? users.where(USER_FILTERS[filter]) : users;
}

function parseCursor(after: string | undefined): [number, string?] {
  if (after === undefined) return [0];
  const [, pass, key] = /^([0-2])\.(.+)$/s.exec(after) ?? [];
  if (!key) throw badPage();
  return [Number(pass), key];
}

/**
 * Lists each user under the first column that matches. The query for a later column skips only
 * users who were already listed, so the cost does not depend on the table's size.
 */
async function pageMatches(db: Db, query: UserSearch): Promise<Page<User>> {
  const { search, limit, after } = query;
  const [start, lastKey] = parseCursor(after);
  const found: { user: User; cursor: string }[] = [];
  for (const [pass, column] of COLUMNS.entries()) {
    if (pass < start || found.length > limit) continue;
    const listed = COLUMNS.slice(0, pass).map((earlier) => matching(earlier, search));
    const users = await filtered(db, query)
      .where(matching(column, search, pass === start ? lastKey : undefined))
      .where(({ and, not }) => and(listed.map(not)))
      .orderBy(column)
      .limit(limit + 1 - found.length)
      .execute();
    found.push(...users.map((user) => ({ user, cursor: `${pass}.${user[column]}` })));
  }
  const items = found.slice(0, limit).map(({ user }) => user);
  return { items, next: found.length > limit ? found[limit - 1]?.cursor : undefined };
}

/** With an empty search, lists the users newest first. */
export const pageUsers = (db: Db, query: UserSearch): Promise<Page<User>> =>
  keyOf(query.search) === ''
    ? readPage(filtered(db, query), 'users', 'newest', query)
    : pageMatches(db, query);
