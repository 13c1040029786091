import { prepared } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';

export type Authenticator = Row<'authenticators'>;

const selectAuthenticator = prepared((db, userId: string) =>
  db.selectFrom('authenticators').selectAll().where('userId', '=', userId),
);

export const getAuthenticator = async (
  db: Db,
  userId: string,
): Promise<Authenticator | undefined> => (await selectAuthenticator(db, userId))[0];

/** Takes the recovery codes, trusted devices and pending logins along. Says if there was one. */
export async function deleteAuthenticator(db: Db, userId: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('authenticators')
    .where('userId', '=', userId)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
