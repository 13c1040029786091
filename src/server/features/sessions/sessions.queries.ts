import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import { type Prepared, prepared } from '../../db/prepared.ts';
import type { Db, Row, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';
import type { Actor } from '../../shared/http/api.ts';

export type SessionRow = Row<'sessions'>;

const actorBy = (column: 'sessions.id' | 'secretHash'): Prepared<[string, Instant], Actor> =>
  prepared((db, value: string, now: Instant) =>
    db
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.userId')
      .selectAll('users')
      .select(['sessions.id as sessionId', 'sessions.createdAt as signedInAt', 'lastUsedAt'])
      .where(column, '=', value)
      .where('expiresAt', '>', now)
      .where((row) => row.ref('enabled')),
  );
const [selectById, selectBySecret] = [actorBy('sessions.id'), actorBy('secretHash')];

/** The user of a session that is alive, if that user is enabled. */
export const getActor = async (db: Db, id: string, now: Instant): Promise<Actor | undefined> =>
  (await selectById(db, id, now))[0];

export const getActorBySecret = async (
  db: Db,
  hash: string,
  now: Instant,
): Promise<Actor | undefined> => (await selectBySecret(db, hash, now))[0];

export const getSession = (db: Db, id: string): Promise<SessionRow | undefined> =>
  db.selectFrom('sessions').selectAll().where('id', '=', id).executeTakeFirst();

const sessionsOf = (db: Db, userId: string, now: Instant): Select<'sessions'> =>
  db.selectFrom('sessions').selectAll().where('userId', '=', userId).where('expiresAt', '>', now);

export const listSessions = (db: Db, userId: string, now: Instant): Promise<SessionRow[]> =>
  sessionsOf(db, userId, now).orderBy('createdAt').execute();

export const pageSessions = (
  db: Db,
  userId: string,
  now: Instant,
  page: PageQuery,
): Promise<Page<SessionRow>> => readPage(sessionsOf(db, userId, now), 'sessions', 'newest', page);

export async function insertSession(db: Db, session: SessionRow): Promise<void> {
  await db.insertInto('sessions').values(session).execute();
}

export async function touchSession(
  db: Db,
  id: string,
  use: Pick<SessionRow, 'lastUsedAt' | 'address'>,
): Promise<void> {
  await db.updateTable('sessions').set(use).where('id', '=', id).execute();
}

export async function deleteSession(db: Db, id: string): Promise<void> {
  await db.deleteFrom('sessions').where('id', '=', id).execute();
}

export async function deleteSessionBySecret(db: Db, userId: string, hash: string): Promise<void> {
  await db
    .deleteFrom('sessions')
    .where('secretHash', '=', hash)
    .where('userId', '=', userId)
    .execute();
}

/** Logins that wait for their second step end too, or each could still become a session. */
export async function deleteSessionsOf(
  db: Db,
  userId: string,
  { except = '' } = {},
): Promise<void> {
  await db.deleteFrom('sessions').where('userId', '=', userId).where('id', '!=', except).execute();
  await db.deleteFrom('pendingLogins').where('userId', '=', userId).execute();
}
