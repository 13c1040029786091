import { sql } from 'kysely';
import type { Migration } from './columns.ts';

const BY_OPERATOR = `'user_created', 'user_activated', 'user_deactivated', 'role_granted',
  'role_revoked', 'password_set', 'second_factor_reset', 'all_sessions_ended'`;

const TOPICS = `case
  when type in ('registered', 'user_created') then 'user.created'
  when type in ('username_changed', 'email_verified', 'email_changed', 'email_change_undone',
    'email_disowned', 'user_activated', 'user_deactivated', 'role_granted', 'role_revoked')
    then 'user.updated'
  when type = 'data_exported' then 'user.exported'
  when type = 'login_succeeded' then 'login.succeeded'
  when type in ('login_failed', 'second_factor_failed') then 'login.failed'
  when type in ('logged_out', 'session_ended', 'session_evicted', 'other_sessions_ended',
    'all_sessions_ended') then 'session.ended'
  when type in ('password_changed', 'password_reset', 'password_set') then 'password.changed'
  when type = 'password_reset_requested' then 'password.reset_requested'
  when type = 'password_check_failed' then 'password.check_failed'
  when type = 'email_change_requested' then 'email.change_requested'
  when type = 'login_method_added' then 'login_method.added'
  when type = 'login_method_removed' then 'login_method.removed'
  when type = 'second_factor_reset' then 'second_factor.reset'
  when type = 'recovery_code_used' then 'recovery_code.used'
  when type = 'recovery_codes_replaced' then 'recovery_code.replaced'
  when type = 'device_trusted' then 'device.trusted'
  when type = 'device_trust_ended' then 'device.untrusted'
  when type = 'added_to_account' then 'member.added'
  when type = 'app_login' then 'app.authorized'
  when type = 'app_revoked' then 'app.revoked'
  else topic end`;

const ACTOR_TYPES = `case
  when type in (${BY_OPERATOR}) and detail like '%by admin %' then 'admin'
  when type in (${BY_OPERATOR}) then 'command_line'
  when type in ('login_failed', 'second_factor_failed', 'password_reset_requested',
    'email_disowned') then 'visitor'
  else actor_type end`;

export const eventStream: Migration = ({ key }) => [
  `alter table events add column topic ${key} not null default 'activity.recorded'`,
  "alter table events add column actor_type text not null default 'user'",
  `alter table events add column actor_id ${key}`,
  'alter table events add column actor_name text',
  "alter table events add column subject_type text not null default 'user'",
  `alter table events add column subject_id ${key}`,
  `alter table events add column account_id ${key}`,
  'alter table events add column data text',
  'alter table events add column personal_data text',
  `alter table events add column email_key ${key}`,
  `update events set topic = ${TOPICS}, actor_type = ${ACTOR_TYPES}`,
  'drop index events_by_age',
  'create index events_by_age on events (created_at, id)',
  'create index events_by_topic on events (topic, created_at, id)',
  // A login sets none of these columns, so it does not pay for their indexes.
  'create index events_by_actor on events (actor_id, created_at, id) where actor_id is not null',
  `create index events_by_subject on events (subject_id, created_at, id)
    where subject_id is not null`,
  `create index events_by_account on events (account_id, created_at, id)
    where account_id is not null`,
  'create index events_by_email on events (email_key) where email_key is not null',
];

interface Action {
  id: string;
  userId: string;
  type: string;
  createdAt: number;
}

/** Both rows of an action were written in one transaction. */
const SAME_ACTION_MS = 1000;

/**
 * An admin's action is two rows, the user's and then the admin's, and each names the other person in
 * its text. This gives each row that person's id, so that deleting them also erases the text. Names
 * are no guide, because they change hands. Rows that could pair in two ways are left as they are.
 */
eventStream.migrateData = async (db) => {
  const { rows } = await sql<Action>`
    select id, user_id, type, created_at from events
    where actor_type = 'admin' or type = 'user_administered' order by created_at, id`.execute(db);
  for (const [index, admins] of rows.entries()) {
    const isUsersRow = (row: Action | undefined): row is Action =>
      row !== undefined &&
      row.type !== 'user_administered' &&
      admins.createdAt - row.createdAt <= SAME_ACTION_MS;
    const users = rows[index - 1];
    if (admins.type !== 'user_administered' || !isUsersRow(users)) continue;
    if (isUsersRow(rows[index - 2])) continue;
    await sql`update events set actor_id = ${admins.userId} where id = ${users.id}`.execute(db);
    await sql`update events set subject_id = ${users.userId} where id = ${admins.id}`.execute(db);
  }
};
