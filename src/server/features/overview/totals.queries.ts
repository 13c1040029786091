import { sql } from 'kysely';
import type { AuditEventType } from '../../../contract/event-types.ts';
import type { Db, Row } from '../../db/schema.ts';
import { DAY, type Instant } from '../../shared/time.ts';

export type StoredTotals = Row<'dailyTotals'>;
export type Totals = Omit<StoredTotals, 'countedUntil'>;

export const listStoredTotals = (db: Db, firstDay: Instant): Promise<StoredTotals[]> =>
  db.selectFrom('dailyTotals').selectAll().where('day', '>=', firstDay).orderBy('day').execute();

/** The time of the first event from `from` on, once `skip` of them are left out. */
export async function timeOfEvent(db: Db, from: Instant, skip = 0): Promise<Instant | undefined> {
  const events = db.selectFrom('events').select('createdAt').where('createdAt', '>=', from);
  return (await events.orderBy('createdAt').limit(1).offset(skip).executeTakeFirst())?.createdAt;
}

const COUNTED = {
  signUps: 'user.created',
  logins: 'login.succeeded',
  failures: 'login.failed',
} as const satisfies Record<string, AuditEventType>;

/** Counts the events of a period by day. A day with none is left out. */
export function countEvents(db: Db, from: Instant, until: Instant): Promise<Totals[]> {
  const day = sql<Instant>`created_at - created_at % ${sql.lit(DAY)}`;
  return db
    .selectFrom('events')
    .select(({ fn }) => [
      day.as('day'),
      fn.countAll<number>().filterWhere('topic', '=', COUNTED.signUps).as('signUps'),
      fn.countAll<number>().filterWhere('topic', '=', COUNTED.logins).as('logins'),
      fn.countAll<number>().filterWhere('topic', '=', COUNTED.failures).as('failures'),
    ])
    .where('topic', 'in', Object.values(COUNTED))
    .where('createdAt', '>=', from)
    .where('createdAt', '<', until)
    .groupBy(day)
    .execute();
}

/** Adds to a day's totals, unless another instance has already counted the events after `from`. */
export async function addTotals(db: Db, from: Instant, totals: StoredTotals): Promise<void> {
  await db
    .insertInto('dailyTotals')
    .values(totals)
    .onConflict((conflict) =>
      conflict
        .column('day')
        .doUpdateSet((eb) => ({
          signUps: eb('dailyTotals.signUps', '+', totals.signUps),
          logins: eb('dailyTotals.logins', '+', totals.logins),
          failures: eb('dailyTotals.failures', '+', totals.failures),
          countedUntil: totals.countedUntil,
        }))
        .where('dailyTotals.countedUntil', '=', from),
    )
    .execute();
}
