import { sql } from 'kysely';
import { isSqlite, openDatabase } from '../../src/server/db/connection.ts';
import { DAY } from '../../src/server/shared/time.ts';
import type { Storage } from '../workspace.ts';
import type { Person } from './product.ts';

/** Selects every fifth user (ids 1, 6, 11 and so on). Each of them founds an account. */
const FOUNDERS = sql`users where cast(id as integer) % 5 = 1`;

/**
 * Fills the other tables in proportion to the users: each group of five shares an account, and its
 * founder has a session and a past login. `admins` get the role that the admin search needs.
 */
export async function addCrowd(
  { folder: dataDir, databaseUrl }: Storage,
  admins: Person[],
): Promise<void> {
  const db = await openDatabase({ dataDir, databaseUrl });
  const statements = [
    sql`insert into accounts (id, name, created_at) select 'a' || id, username, created_at from ${FOUNDERS}`,
    sql`insert into memberships (account_id, user_id, role, created_at)
      select 'a' || ((cast(id as integer) - 1) / 5 * 5 + 1), id, 'manager', created_at from users`,
    sql`insert into sessions (id, user_id, secret_hash, address, user_agent, created_at, last_used_at, expires_at)
      select 's' || id, id, username, '', '', created_at, created_at, created_at + ${DAY} from ${FOUNDERS}`,
    sql`insert into events (id, user_id, type, address, user_agent, created_at)
      select 'e' || id, id, 'login_succeeded', '', '', created_at from ${FOUNDERS}`,
    sql`update users set roles = '["ROLE_ADMIN"]' where id in (${sql.join(admins.map(({ id }) => id))})`,
    // Autovacuum would otherwise do this in the middle of the timing.
    ...(isSqlite(db) ? [] : [sql`vacuum analyze`]),
  ];
  for (const statement of statements) await statement.execute(db);
  await db.destroy();
}
