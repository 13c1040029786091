import { preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export const insertFormerAuthenticator = preparedInsert('formerAuthenticators');

/** Deletes and returns the authenticators that were replaced at `since` or later, oldest first. */
export async function takeFormerAuthenticators(
  db: Db,
  userId: string,
  since: Instant,
): Promise<Row<'formerAuthenticators'>[]> {
  const rows = await db
    .deleteFrom('formerAuthenticators')
    .where('userId', '=', userId)
    .where('replacedAt', '>=', since)
    .returningAll()
    .execute();
  return rows.sort((a, b) => a.replacedAt - b.replacedAt || (a.id < b.id ? -1 : 1));
}
