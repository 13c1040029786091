import type { Db, Row } from '../../db/schema.ts';

export type PendingLogin = Row<'pendingLogins'>;

export async function insertPendingLogin(db: Db, login: PendingLogin): Promise<void> {
  await db.insertInto('pendingLogins').values(login).execute();
}
