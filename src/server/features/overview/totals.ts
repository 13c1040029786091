// A day's totals are its stored row, plus a count of the events that came after the last stored
// one. So a login writes nothing for the overview, and the overview counts only minutes of events.
import { setImmediate as endOfTurn } from 'node:timers/promises';
import type { DayTotals } from '../../../contract/overview.ts';
import type { Context } from '../../shared/context.ts';
import { DAY, type Instant, MINUTE, timestamp } from '../../shared/time.ts';
import {
  addTotals,
  countEvents,
  listStoredTotals,
  type StoredTotals,
  timeOfEvent,
} from './totals.queries.ts';

const DAYS = 30;
const EVENTS_AT_ONCE = 10_000;
/** An event is dated before it is committed, and by the clock of its own instance. */
const SETTLED_AFTER = MINUTE;
const NONE = { signUps: 0, logins: 0, failures: 0 };

const dayOf = (instant: Instant): Instant => instant - (instant % DAY);

async function readStored(
  { db }: Context,
  now: Instant,
): Promise<{ firstDay: Instant; stored: StoredTotals[]; countedUntil: Instant }> {
  const firstDay = dayOf(now) - (DAYS - 1) * DAY;
  const stored = await listStoredTotals(db, firstDay);
  return { firstDay, stored, countedUntil: stored.at(-1)?.countedUntil ?? firstDay };
}

/** Returns false if there was nothing left to count. A batch stays within one day. */
async function storeBatch(ctx: Context, now: Instant): Promise<boolean> {
  const { countedUntil: from } = await readStored(ctx, now);
  const first = await timeOfEvent(ctx.db, from);
  if (first === undefined || first >= now - SETTLED_AFTER) return false;
  const day = dayOf(first);
  const last = (await timeOfEvent(ctx.db, first, EVENTS_AT_ONCE)) ?? now;
  const countedUntil = Math.min(last + 1, day + DAY, now - SETTLED_AFTER);
  const [counts = NONE] = await countEvents(ctx.db, first, countedUntil);
  await addTotals(ctx.db, from, { ...counts, day, countedUntil });
  return true;
}

/** Adds the events that are not yet counted to the stored totals. Instances may do so at once. */
export async function storeTotals(ctx: Context): Promise<void> {
  const now = ctx.clock.now();
  while (await storeBatch(ctx, now)) await endOfTurn();
}

/** The last 30 days in UTC, oldest first. */
export async function listDayTotals(ctx: Context): Promise<DayTotals[]> {
  const { firstDay, stored, countedUntil } = await readStored(ctx, ctx.clock.now());
  const parts = [...stored, ...(await countEvents(ctx.db, countedUntil, firstDay + DAYS * DAY))];
  return Array.from({ length: DAYS }, (_, index) => {
    const start = firstDay + index * DAY;
    const sum = (key: keyof typeof NONE): number =>
      parts.reduce((total, part) => total + (part.day === start ? part[key] : 0), 0);
    const day = timestamp(start).slice(0, 10);
    return { day, signUps: sum('signUps'), logins: sum('logins'), failures: sum('failures') };
  });
}
