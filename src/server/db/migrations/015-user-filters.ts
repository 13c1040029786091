import type { Migration } from './columns.ts';

/** A query must repeat an index's condition word for word, or SQLite does not use the index. */
export const userFilters: Migration = () => [
  `create index admins_by_age on users (created_at, id)
    where (cast(roles as text) like '%"ROLE_ADMIN"%' or cast(roles as text) like '%"ROLE_SUPER_ADMIN"%')`,
  'create index deactivated_users_by_age on users (created_at, id) where not enabled',
  'create index unconfirmed_users_by_age on users (created_at, id) where not email_verified',
];
