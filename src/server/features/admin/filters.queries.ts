import { type RawBuilder, sql } from 'kysely';
import type { UserFilter } from '../../../contract/admin.ts';

/** Each is the condition of a partial index, word for word, so that both databases use it. */
export const USER_FILTERS: Record<UserFilter, RawBuilder<boolean>> = {
  admins: sql`(cast(roles as text) like '%"ROLE_ADMIN"%' or cast(roles as text) like '%"ROLE_SUPER_ADMIN"%')`,
  deactivated: sql`not enabled`,
  unconfirmed: sql`not email_verified`,
};
