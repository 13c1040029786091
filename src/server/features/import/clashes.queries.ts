import { type RawBuilder, sql } from 'kysely';
import { isSqlite } from '../../db/connection.ts';
import type { Db } from '../../db/schema.ts';

const UNIQUE = { id: 'id', username: 'username_key', email: 'email_key' };

const same = (column: string): RawBuilder<unknown> =>
  sql`${sql.ref(`users.${column}`)} = ${sql.ref(`staged.${column}`)}`;

const someUserHas = (condition: RawBuilder<unknown>): RawBuilder<unknown> =>
  sql`exists (select 1 from users where ${condition})`;

async function markRepeats(db: Db, name: string, column: string): Promise<void> {
  const key = sql.ref(column);
  await sql`
    update staged set cause = ${`${name}: It is already used on line `} || earliest.line || '.'
    from (
      select ${key} as used, min(position) as position, min(line) as line
      from staged where cause is null group by ${key} having count(${key}) > 1
    ) as earliest
    where ${key} = earliest.used and staged.position > earliest.position and cause is null
  `.execute(db);
}

/** A user who has logged in since has another hash, and may have changed one of their names. */
async function markPresent(db: Db): Promise<void> {
  const [username, email] = [same(UNIQUE.username), same(UNIQUE.email)];
  const matches = [
    someUserHas(sql`${same(UNIQUE.id)} and (${username} or ${email})`),
    sql`id is null and ${someUserHas(sql`${username} and ${email}`)}`,
  ];
  for (const match of matches) {
    await sql`update staged set present = true where cause is null and ${match}`.execute(db);
  }
}

async function markTaken(db: Db, name: string, column: string): Promise<void> {
  await sql`
    update staged set cause = ${`${name}: It belongs to another user in Foyer.`}
    where cause is null and not present and ${someUserHas(same(column))}`.execute(db);
}

/** Marks each staged row that repeats an earlier one, is imported already, or clashes with a user. */
export async function markClashes(db: Db): Promise<void> {
  // PostgreSQL gathers no statistics on a temporary table unless asked.
  if (!isSqlite(db)) await sql`analyze staged`.execute(db);
  for (const [name, column] of Object.entries(UNIQUE)) await markRepeats(db, name, column);
  await markPresent(db);
  for (const [name, column] of Object.entries(UNIQUE)) await markTaken(db, name, column);
}
