import { preparedDelete, preparedGet, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row, User } from '../../db/schema.ts';
import type { Person } from './person.ts';

export type IdentityRow = Row<'identities'>;

export const getIdentity = preparedGet('identities');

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

export const insertIdentity = preparedInsert('identities');

export const deleteIdentity = preparedDelete('identities');
