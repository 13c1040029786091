import { sql } from 'kysely';
import { keyOf } from './009-name-keys.ts';
import type { Migration } from './columns.ts';

const USER_FILTERS = {
  admins: `(cast(roles as text) like '%"ROLE_ADMIN"%' or cast(roles as text) like '%"ROLE_SUPER_ADMIN"%')`,
  deactivated_users: 'not enabled',
  unconfirmed_users: 'not email_verified',
};

export const adminLists: Migration = ({ key }) => [
  // Without these, a search within a filter would read every user whose name starts so.
  ...Object.entries(USER_FILTERS).flatMap(([name, condition]) => [
    `create index ${name}_by_username on users (username_key) where ${condition}`,
    `create index ${name}_by_email on users (email_key) where ${condition}`,
  ]),

  // One API key may be the actor of most events. A login has no `actor_id`, and does not pay.
  `create index events_by_actor_and_topic on events (actor_id, topic, created_at, id)
    where actor_id is not null`,

  `alter table accounts add column name_key ${key} not null default ''`,
  'alter table accounts add column unmanaged boolean not null default false',
  `update accounts set unmanaged = true where not exists (
    select 1 from memberships join users on users.id = user_id
    where account_id = accounts.id and role = 'manager' and enabled
  )`,
  'create index accounts_by_age on accounts (created_at, id)',
  'create index accounts_by_name on accounts (name_key, id)',
  'create index unmanaged_accounts_by_age on accounts (created_at, id) where unmanaged',
  'create index unmanaged_accounts_by_name on accounts (name_key, id) where unmanaged',

  'alter table mails add column failure text',
  'create index failed_mails_by_age on mails (created_at) where failure is not null',
  `create table dropped_mails (
    id ${key} not null primary key,
    reason text not null,
    created_at bigint not null,
    expires_at bigint not null
  )`,
  'create index dropped_mails_by_expiry on dropped_mails (expires_at)',
];

/** A copy of the rule in features/accounts/name-key.ts, as it was for this migration. */
const nameKeyOf = (name: string): string => Array.from(keyOf(name)).slice(0, 100).join('');

adminLists.migrateData = async (db) => {
  for (let after = ''; ;) {
    const { rows } = await sql<{ id: string; name: string }>`
      select id, name from accounts where id > ${after} order by id limit 1000`.execute(db);
    const last = rows.at(-1);
    if (!last) return;
    const keys = rows.map(({ id, name }) => sql`(${id}, ${nameKeyOf(name)})`);
    await sql`
      update accounts set name_key = changes.column2
      from (values ${sql.join(keys)}) as changes where id = changes.column1`.execute(db);
    after = last.id;
  }
};
