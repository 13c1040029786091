import { sql } from 'kysely';
import { isSqlite, openDatabase } from '../../src/server/db/connection.ts';
import { DAY } from '../../src/server/shared/time.ts';
import type { Storage } from '../workspace.ts';
import type { Person } from './product.ts';

const NUMBER = sql`cast(id as integer)`;

/** Selects every fifth user (ids 1, 6, 11 and so on). Each of them founds an account. */
const FOUNDERS = sql`users where ${NUMBER} % 5 = 1`;

/** One group of five in every forty. Nobody who logs in during the benchmark is among them. */
const IS_DEACTIVATED = sql`${NUMBER} % 200 between 6 and 10`;

/** The admin who is the actor of a tenth of the events. */
export const BUSY_ADMIN = '1';

const changeUsers = (admins: Person[]) => [
  sql`update users set enabled = false where ${IS_DEACTIVATED}`,
  sql`update users set email_verified = false where ${NUMBER} % 20 = 3`,
  sql`update users set roles = '["ROLE_ADMIN"]' where id in (${sql.join(admins.map(({ id }) => id))})`,
];

const addAccountsAndSessions = () => [
  sql`insert into accounts (id, name, name_key, unmanaged, created_at)
    select 'a' || id, username, username_key, not enabled, created_at from ${FOUNDERS}`,
  sql`insert into memberships (account_id, user_id, role, created_at)
    select 'a' || ((${NUMBER} - 1) / 5 * 5 + 1), id, 'manager', created_at from users`,
  sql`insert into sessions (id, user_id, secret_hash, address, user_agent, created_at, last_used_at, expires_at)
    select 's' || id, id, username, '', '', created_at, created_at, created_at + ${DAY} from ${FOUNDERS}`,
];

/** One event for each user, spread evenly over 30 days, and a webhook delivery for every fifth. */
function addEvents(users: number) {
  const [start, step] = [Date.now() - 30 * DAY, Math.floor((30 * DAY) / users)];
  const time = sql`${sql.lit(start)} + cast(id as bigint) * ${sql.lit(step)}`;
  const byKind = (signUp: string, failure: string, change: string, login: string) =>
    sql`case ${NUMBER} % 10 when 0 then ${signUp} when 8 then ${failure} when 9 then ${change} else ${login} end`;
  const topic = byKind('user.created', 'login.failed', 'user.updated', 'login.succeeded');
  return [
    sql`insert into events (id, user_id, type, topic, actor_type, actor_id, data, address, user_agent, created_at)
      select 'e' || id, id, ${byKind('registered', 'login_failed', 'user_activated', 'login_succeeded')},
        ${topic}, ${byKind('user', 'visitor', 'admin', 'user')},
        case when ${NUMBER} % 10 = 9 then ${BUSY_ADMIN} end, '{}', '', '', ${time}
      from users`,
    sql`insert into webhook_deliveries (id, type, status, attempts, last_attempt_at, created_at, expires_at)
      select 'e' || id, ${topic}, case when ${NUMBER} % 50 = 1 then 'failed' else 'delivered' end,
        1, ${time}, ${time}, created_at + ${DAY} from ${FOUNDERS}`,
  ];
}

/** For every 500 users: an API key, a client of the operator's, and one that registered itself. */
const addPrograms = () => [
  sql`insert into api_keys (id, name, name_key, secret_hash, read_only, user_id, created_at)
    select 'k' || id, username, username_key, id, true, ${BUSY_ADMIN}, created_at
    from users where ${NUMBER} % 500 = 1`,
  sql`insert into oauth_clients (id, name, self_registered, redirect_uris, post_logout_redirect_uris, grant_types, created_at, expires_at)
    select 'c' || id, username, ${NUMBER} % 500 = 1, '["https://app.example.test/callback"]', '[]',
      '["authorization_code"]', created_at, created_at + ${DAY}
    from users where ${NUMBER} % 250 = 1`,
];

/**
 * Fills the other tables in proportion to the `users`: each group of five shares an account, and its
 * founder has a session. `admins` get the role that the admin's lists need.
 */
export async function addCrowd(
  { folder: dataDir, databaseUrl }: Storage,
  users: number,
  admins: Person[],
): Promise<void> {
  const db = await openDatabase({ dataDir, databaseUrl });
  const statements = [
    ...changeUsers(admins),
    ...addAccountsAndSessions(),
    ...addEvents(users),
    ...addPrograms(),
    // Autovacuum would otherwise do this in the middle of the timing.
    ...(isSqlite(db) ? [] : [sql`vacuum analyze`]),
  ];
  for (const statement of statements) await statement.execute(db);
  await db.destroy();
}
