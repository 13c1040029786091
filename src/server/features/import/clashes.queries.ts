import { type RawBuilder, sql } from 'kysely';
import { isSqlite } from '../../db/connection.ts';
import type { Db } from '../../db/schema.ts';
import { bareKey, hasSuffix } from '../../db/shared-keys.ts';
import type { Instant } from '../../shared/time.ts';

const UNIQUE = { id: 'id', username: 'username_key', email: 'email_key' };

const same = (column: string): RawBuilder<unknown> =>
  sql`${sql.ref(`users.${column}`)} = ${sql.ref(`staged.${column}`)}`;

const sameBare = (column: string): RawBuilder<unknown> =>
  sql`${bareKey('users', column)} = ${sql.ref(`staged.${column}`)}`;

const someUserHas = (condition: RawBuilder<unknown>): RawBuilder<unknown> =>
  sql`exists (select 1 from users where ${condition})`;

/**
 * Matches users whose key has a suffix (see `db/shared-keys.ts`). The subquery is not correlated,
 * so the database collects those few users once, and not for each staged row.
 */
function someSuffixedUserHas(...columns: string[]): RawBuilder<unknown> {
  const keys = columns.map((column) => bareKey('users', column));
  const suffixes = columns.map((column) => hasSuffix('users', column));
  return sql`(${sql.join(columns.map((column) => sql.ref(column)))}) in
    (select ${sql.join(keys)} from users where ${sql.join(suffixes, sql` or `)})`;
}

async function markRepeats(db: Db, name: string, column: string): Promise<void> {
  const key = sql.ref(column);
  await sql`
    update staged set cause = ${`${name}: It is already used on line `} || earliest.line || '.'
    from (
      select ${key} as used, min(position) as position, min(line) as line
      from staged where cause is null group by ${key} having count(${key}) > 1
    ) as earliest
    where ${key} = earliest.used and staged.position > earliest.position
      and cause is null and not present
  `.execute(db);
}

/**
 * Marks the rows that were imported before. The match is loose, because a user may have changed
 * their username or email since, and a login replaces their password hash.
 */
async function markPresent(db: Db): Promise<void> {
  const [username, email] = [sameBare(UNIQUE.username), sameBare(UNIQUE.email)];
  const matches = [
    someUserHas(sql`${same(UNIQUE.id)} and (${username} or ${email})`),
    sql`id is null and ${someUserHas(sql`${same(UNIQUE.username)} and ${same(UNIQUE.email)}`)}`,
    sql`id is null and ${someSuffixedUserHas(UNIQUE.username, UNIQUE.email)}`,
  ];
  for (const match of matches) {
    await sql`update staged set present = true where cause is null and ${match}`.execute(db);
  }
}

async function markObjections(db: Db): Promise<void> {
  await sql`
    update staged set cause = objection
    where objection is not null and cause is null and not present`.execute(db);
}

/** A user's former email stays reserved for as long as they can undo the change. */
const isReserved = (now: Instant): RawBuilder<unknown> => sql`email_key in
  (select email_key from links where purpose = 'undo_email_change' and expires_at > ${now})`;

async function markTaken(db: Db, name: string, column: string, now: Instant): Promise<void> {
  const matches = [someUserHas(same(column))];
  if (column !== UNIQUE.id) matches.push(someSuffixedUserHas(column));
  if (column === UNIQUE.email) matches.push(isReserved(now));
  for (const match of matches) {
    await sql`
      update staged set cause = ${`${name}: It belongs to another user in Foyer.`}
      where cause is null and not present and ${match}`.execute(db);
  }
}

/** Marks each staged row that repeats an earlier one, is imported already, or clashes with a user. */
export async function markClashes(db: Db, now: Instant = Date.now()): Promise<void> {
  // PostgreSQL gathers no statistics on a temporary table unless asked.
  if (!isSqlite(db)) await sql`analyze staged`.execute(db);
  await markRepeats(db, 'id', UNIQUE.id);
  // This comes before the name checks, because users who were imported before may share a key or
  // break a rule for new names.
  await markPresent(db);
  await markObjections(db);
  await markRepeats(db, 'username', UNIQUE.username);
  await markRepeats(db, 'email', UNIQUE.email);
  for (const [name, column] of Object.entries(UNIQUE)) await markTaken(db, name, column, now);
}
