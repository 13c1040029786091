import type { ActivityEvent, EventType } from '../../../contract/activity.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import type { Context } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { type EventRow, insertEvent } from './activity.queries.ts';

/** Adds to a user's activity list. Pass the transaction of the change that it records. */
export function recordEvent(
  { db, ids, clock }: Context,
  userId: string | null,
  type: EventType,
  { address, userAgent }: Visit,
  detail: string | null = null,
): Promise<void> {
  const createdAt = clock.now();
  return insertEvent(db, { id: ids.next(), userId, type, detail, address, userAgent, createdAt });
}

export const eventView = (event: EventRow): ActivityEvent => ({
  id: event.id,
  type: event.type,
  detail: event.detail ?? undefined,
  browser: describeBrowser(event.userAgent).browser,
  address: event.address,
  createdAt: timestamp(event.createdAt),
});
