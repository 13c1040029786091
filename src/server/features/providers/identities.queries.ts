import type { Db, Row, User } from '../../db/schema.ts';
import type { Person } from './person.ts';

export type IdentityRow = Row<'identities'>;

export const getIdentity = (db: Db, id: string): Promise<IdentityRow | undefined> =>
  db.selectFrom('identities').selectAll().where('id', '=', id).executeTakeFirst();

export const listIdentities = (db: Db, userId: string): Promise<IdentityRow[]> =>
  db
    .selectFrom('identities')
    .selectAll()
    .where('userId', '=', userId)
    .orderBy('createdAt')
    .orderBy('id')
    .execute();

export const getLinkedUser = (db: Db, { issuer, subject }: Person): Promise<User | undefined> =>
  db
    .selectFrom('identities')
    .innerJoin('users', 'users.id', 'identities.userId')
    .selectAll('users')
    .where('issuer', '=', issuer)
    .where('subject', '=', subject)
    .executeTakeFirst();

export async function insertIdentity(db: Db, identity: IdentityRow): Promise<void> {
  await db.insertInto('identities').values(identity).execute();
}

export async function deleteIdentity(db: Db, id: string): Promise<void> {
  await db.deleteFrom('identities').where('id', '=', id).execute();
}
