import { preparedInsert } from '../../db/prepared.ts';
import type { Db, Optional, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type PendingLogin = Row<'pendingLogins'>;

const insertRow = preparedInsert('pendingLogins');

export const insertPendingLogin = (
  db: Db,
  login: Optional<PendingLogin, 'methods' | 'provenAt'>,
): Promise<void> => insertRow(db, { methods: 'other', provenAt: null, ...login });

export const getPendingLogin = (
  db: Db,
  challengeHash: string,
  now: Instant,
): Promise<PendingLogin | undefined> =>
  db
    .selectFrom('pendingLogins')
    .selectAll()
    .where('challengeHash', '=', challengeHash)
    .where('expiresAt', '>', now)
    .executeTakeFirst();

export async function deletePendingLogin(db: Db, challengeHash: string): Promise<void> {
  await db.deleteFrom('pendingLogins').where('challengeHash', '=', challengeHash).execute();
}

export async function deletePendingLoginsOf(db: Db, userId: string): Promise<void> {
  await db.deleteFrom('pendingLogins').where('userId', '=', userId).execute();
}
