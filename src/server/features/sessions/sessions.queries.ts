import { sql } from 'kysely';
import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import {
  type Prepared,
  prepared,
  preparedDelete,
  preparedGet,
  preparedInsert,
} from '../../db/prepared.ts';
import type { Db, Optional, Row, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';
import type { Actor } from '../../shared/http/api.ts';

export type SessionRow = Row<'sessions'>;

const actorBy = (column: 'sessions.id' | 'secretHash'): Prepared<[Instant, ...string[]], Actor> =>
  prepared((db, now: Instant, ...values: string[]) =>
    db
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.userId')
      .selectAll('users')
      .select(['sessions.id as sessionId', 'sessions.createdAt as signedInAt'])
      .select(['methods', 'provenAt', 'lastUsedAt'])
      .where('expiresAt', '>', now)
      .where(column, 'in', values)
      .where((row) => row.ref('enabled')),
  );

/** Returns the user of each given session, except for expired sessions and deactivated users. */
export const listActors = actorBy('sessions.id');

const selectBySecret = actorBy('secretHash');

export const getActorBySecret = async (
  db: Db,
  hash: string,
  now: Instant,
): Promise<Actor | undefined> => (await selectBySecret(db, now, hash))[0];

export const getSession = preparedGet('sessions');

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

const selectCount = prepared((db, userId: string, now: Instant) =>
  sessionsOf(db, userId, now)
    .clearSelect()
    .select(({ fn }) => fn.countAll().as('count')),
);

export const countSessions = async (db: Db, userId: string, now: Instant): Promise<number> =>
  Number((await selectCount(db, userId, now))[0]?.count);

/**
 * Returns the least recently used session. Those that began before `abandonedBefore` and were never
 * resumed come first.
 */
export const getIdlestSession = (
  db: Db,
  userId: string,
  now: Instant,
  abandonedBefore: Instant,
): Promise<SessionRow | undefined> =>
  sessionsOf(db, userId, now)
    .orderBy(sql`(last_used_at = created_at and created_at < ${abandonedBefore})`, 'desc')
    .orderBy('lastUsedAt')
    .orderBy('id')
    .limit(1)
    .executeTakeFirst();

const insertRow = preparedInsert('sessions');

export const insertSession = (
  db: Db,
  session: Optional<SessionRow, 'methods' | 'provenAt'>,
): Promise<void> => insertRow(db, { methods: '', provenAt: session.createdAt, ...session });

/** Neither revives a session that had ended by the time of the use, nor undoes a later use. */
export async function touchSession(
  db: Db,
  id: string,
  use: Pick<SessionRow, 'lastUsedAt'> & Partial<Pick<SessionRow, 'address' | 'expiresAt'>>,
): Promise<void> {
  await db
    .updateTable('sessions')
    .set(use)
    .where('id', '=', id)
    .where('expiresAt', '>', use.lastUsedAt)
    .where('lastUsedAt', '<=', use.lastUsedAt)
    .execute();
}

export const deleteSession = preparedDelete('sessions');

export async function deleteSessionBySecret(db: Db, userId: string, hash: string): Promise<void> {
  await db
    .deleteFrom('sessions')
    .where('secretHash', '=', hash)
    .where('userId', '=', userId)
    .execute();
}

/** Also deletes the user's pending logins, since each of them could still become a session. */
export async function deleteSessionsOf(
  db: Db,
  userId: string,
  { except = '' } = {},
): Promise<void> {
  await db.deleteFrom('sessions').where('userId', '=', userId).where('id', '!=', except).execute();
  await db.deleteFrom('pendingLogins').where('userId', '=', userId).execute();
}
