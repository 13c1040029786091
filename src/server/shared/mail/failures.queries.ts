// What went wrong with mail, for every instance to read. None of it names a recipient.
import type { Db } from '../../db/schema.ts';
import { DAY, type Instant } from '../time.ts';
import type { DropReason, FailureReason } from './mail-error.ts';

/** Long enough that a drop on Friday evening still shows on Monday. */
const DROP_SHOWS_FOR = 3 * DAY;

export interface Failure {
  reason: string;
  createdAt: Instant;
}

export async function recordFailure(db: Db, id: string, failure: FailureReason): Promise<void> {
  await db.updateTable('mails').set({ failure }).where('id', '=', id).execute();
}

export async function recordDrop(
  db: Db,
  id: string,
  reason: DropReason,
  now: Instant,
): Promise<void> {
  await db
    .insertInto('droppedMails')
    .values({ id, reason, createdAt: now, expiresAt: now + DROP_SHOWS_FOR })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The oldest of the queued mails that have failed at least once. */
export const listFailingMails = (db: Db, limit: number): Promise<Failure[]> =>
  db
    .selectFrom('mails')
    .select(['failure as reason', 'createdAt'])
    .where('failure', 'is not', null)
    .orderBy('createdAt')
    .limit(limit)
    .$castTo<Failure>()
    .execute();

/** The oldest of the mails that were dropped recently. */
export const listDroppedMails = (db: Db, now: Instant, limit: number): Promise<Failure[]> =>
  db
    .selectFrom('droppedMails')
    .select(['reason', 'createdAt'])
    .where('expiresAt', '>', now)
    .orderBy('expiresAt')
    .limit(limit)
    .execute();
