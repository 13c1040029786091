import { sql } from 'kysely';
import type { PageQuery } from '../../../contract/common.ts';
import type { AuditEventType } from '../../../contract/event-types.ts';
import { type Page, readMergedPage, readPage } from '../../db/paging.ts';
import type { Db, Select } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';
import type { StoredEvent } from '../events/events.views.ts';

export interface Criteria {
  /** The id of the subject, the actor, or the account in which it happened. */
  partyId?: string;
  type?: AuditEventType;
  since?: Instant;
  until?: Instant;
}

function inPeriod(db: Db, { since, until }: Criteria, { after }: PageQuery): Select<'events'> {
  let events = db.selectFrom('events').selectAll();
  if (since !== undefined) events = events.where('createdAt', '>=', since);
  if (until === undefined) return events;
  // Given two upper bounds, SQLite may start every page at `until`. `+ 0` leaves it the cursor.
  return events.where(after === undefined ? sql`created_at` : sql`created_at + 0`, '<', until);
}

/** Each of the queries walks one index, in the order of the page. */
function queriesFor(db: Db, criteria: Criteria, page: PageQuery): Select<'events'>[] {
  const { partyId, type } = criteria;
  const events = inPeriod(db, criteria, page);
  const ofType = type ? events.where('topic', '=', type) : events;
  if (partyId === undefined) return [ofType];
  // `|| ''` rules out the index of types, which would be searched through everybody's events.
  const sifted = type ? events.where(sql`topic || ''`, '=', type) : events;
  return [
    sifted.where('userId', '=', partyId),
    sifted.where('subjectId', '=', partyId),
    sifted.where('accountId', '=', partyId),
    ofType.where('actorId', '=', partyId),
  ];
}

export const pageStoredEvents = (
  db: Db,
  criteria: Criteria,
  page: PageQuery,
): Promise<Page<StoredEvent>> => readMergedPage(queriesFor(db, criteria, page), 'events', page);

/** What a user did outside of their activity list, such as uploading a file. */
export const pageOwnActions = (
  db: Db,
  userId: string,
  page: PageQuery,
): Promise<Page<StoredEvent>> =>
  readPage(
    db
      .selectFrom('events')
      .selectAll()
      .where('actorId', '=', userId)
      .where('actorType', '=', 'user'),
    'events',
    'oldest',
    page,
  );
