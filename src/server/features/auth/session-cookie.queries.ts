import type { Db, Row } from '../../db/schema.ts';

/** Newest first. Expired sessions, and those of deactivated users, are included. */
export const listSessionsBySecret = (
  db: Db,
  hashes: string[],
): Promise<Pick<Row<'sessions'>, 'secretHash'>[]> =>
  db
    .selectFrom('sessions')
    .select('secretHash')
    .where('secretHash', 'in', hashes)
    .orderBy('createdAt', 'desc')
    .orderBy('id', 'desc')
    .execute();
