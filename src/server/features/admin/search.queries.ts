import { type RawBuilder, sql } from 'kysely';
import type { UserSearch } from '../../../contract/admin.ts';
import { badPage, type Page, readPage } from '../../db/paging.ts';
import type { Db, User } from '../../db/schema.ts';
import { keyOf } from '../../shared/names.ts';

/** Searched in this order, each along its own index. */
const COLUMNS = ['id', 'usernameKey', 'emailKey'] as const;
type Column = (typeof COLUMNS)[number];

/** Sorts after every character that a name goes on with. */
const LAST_CHARACTER = '\u{10ffff}'.repeat(2);

/** A range and not `like`, which reads `%` and `_` as wildcards and may pass the index by. */
function matching(column: Column, search: string, after?: string): RawBuilder<boolean> {
  const [value, first] = [sql.ref(column), keyOf(search)];
  if (column === 'id')
    return sql`(${value} = ${search.trim()} and ${sql.lit(after === undefined)})`;
  // One lower bound only: given two, SQLite may start from the earlier.
  const from = after === undefined ? sql`>= ${first}` : sql`> ${after}`;
  return sql`(${value} ${from} and ${value} <= ${first + LAST_CHARACTER})`;
}

function parseCursor(after: string | undefined): [number, string?] {
  if (after === undefined) return [0];
  const [, pass, key] = /^([0-2])\.(.+)$/s.exec(after) ?? [];
  if (!key) throw badPage();
  return [Number(pass), key];
}

/**
 * A user appears under the first column that matches. A later column therefore skips only users
 * who have been listed already, and the table's size plays no part in the cost.
 */
async function pageMatches(db: Db, { search, limit, after }: UserSearch): Promise<Page<User>> {
  const [start, lastKey] = parseCursor(after);
  const found: { user: User; cursor: string }[] = [];
  for (const [pass, column] of COLUMNS.entries()) {
    if (pass < start || found.length > limit) continue;
    const listed = COLUMNS.slice(0, pass).map((earlier) => matching(earlier, search));
    const users = await db
      .selectFrom('users')
      .selectAll()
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

/** Without a search, everybody, newest first. */
export const pageUsers = (db: Db, query: UserSearch): Promise<Page<User>> =>
  keyOf(query.search) === ''
    ? readPage(db.selectFrom('users').selectAll(), 'users', 'newest', query)
    : pageMatches(db, query);
