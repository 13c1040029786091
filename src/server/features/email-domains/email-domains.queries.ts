import type { Db } from '../../db/schema.ts';

/** The emails of the active users who have not confirmed theirs. */
export async function listUnconfirmedEmails(db: Db): Promise<string[]> {
  const users = await db
    .selectFrom('users')
    .select('email')
    .where('emailVerified', '=', false)
    .where('enabled', '=', true)
    .execute();
  return users.map(({ email }) => email);
}
