import { sql } from 'kysely';
import type { PageQuery } from '../../../contract/common.ts';
import { deleteUpTo } from '../../db/expiry.ts';
import { type Page, readMergedPage, readPages } from '../../db/paging.ts';
import { prepared } from '../../db/prepared.ts';
import type { Db, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { ADMIN_ACTIONS } from './admin-actions.ts';
import { entriesOf, type EventRow } from './entries.ts';

/** @public */
export type { EventRow };

/** @public @deprecated Use `recordEvent`. A row that is inserted here reaches no webhook. */
export async function insertEvent(db: Db, event: EventRow): Promise<void> {
  await db.insertInto('events').values(event).execute();
}

const eventsOf = (db: Db, userId: string): Select<'events'> =>
  db.selectFrom('events').selectAll().where('userId', '=', userId);

/** Version 0.1.0 stored a second row for the admin, so its events, with no data, are left out. */
const adminActionsOf = (db: Db, userId: string): Select<'events'> =>
  db
    .selectFrom('events')
    .selectAll()
    .where('actorId', '=', userId)
    .where('actorType', '=', 'admin')
    .where('data', 'is not', null)
    .where(sql<boolean>`type in (${sql.join([...ADMIN_ACTIONS.keys()])})`);

export async function pageEvents(db: Db, userId: string, page: PageQuery): Promise<Page<EventRow>> {
  const lists = [eventsOf(db, userId), adminActionsOf(db, userId)];
  const { items, next } = await readMergedPage(lists, 'events', page);
  return { items: await entriesOf(db, userId, items), next };
}

/** The whole activity list, oldest first. */
export async function listEvents(db: Db, userId: string): Promise<EventRow[]> {
  const entries: EventRow[] = [];
  for await (const items of readPages((page) => pageEvents(db, userId, page)))
    entries.push(...items);
  return entries.reverse();
}

const IS_LOGIN = sql<boolean>`type in ('registered', 'login_succeeded')`;

const selectLoginFrom = prepared((db, userId: string, address: string, userAgent: string) =>
  eventsOf(db, userId)
    .where('address', '=', address)
    .where('userAgent', '=', userAgent)
    .where(IS_LOGIN)
    .limit(sql.lit(1)),
);

export const hasLoggedInFrom = async (db: Db, userId: string, visit: Visit): Promise<boolean> =>
  (await selectLoginFrom(db, userId, visit.address, visit.userAgent)).length > 0;

export const hasLoggedIn = async (db: Db, userId: string): Promise<boolean> =>
  (await eventsOf(db, userId).where(IS_LOGIN).limit(1).executeTakeFirst()) !== undefined;

export const deleteEventsBefore = (db: Db, instant: Instant): Promise<void> =>
  deleteUpTo(db, 'events', 'createdAt', instant - 1);
