import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type LoginCode = Row<'loginCodes'>;

export async function insertCode(db: Db, code: LoginCode): Promise<void> {
  await db.insertInto('loginCodes').values(code).execute();
}

export const getLiveCode = (
  db: Db,
  challengeHash: string,
  now: Instant,
): Promise<LoginCode | undefined> =>
  db
    .selectFrom('loginCodes')
    .selectAll()
    .where('challengeHash', '=', challengeHash)
    .where('triesLeft', '>', 0)
    .where('expiresAt', '>', now)
    .executeTakeFirst();

export async function setTriesLeft(
  db: Db,
  challengeHash: string,
  triesLeft: number,
): Promise<void> {
  await db
    .updateTable('loginCodes')
    .set({ triesLeft })
    .where('challengeHash', '=', challengeHash)
    .execute();
}

export async function deleteCodesOf(db: Db, userId: string): Promise<void> {
  await db.deleteFrom('loginCodes').where('userId', '=', userId).execute();
}
