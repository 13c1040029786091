import type { AuditEventType } from '../../../contract/event-types.ts';
import type { EventFilter } from '../../../contract/events.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { type Instant, timestamp } from '../../shared/time.ts';
import { listEventTypes } from '../events/emit.ts';
import { getUser, getUserByLogin } from '../users/users.queries.ts';
import { type Criteria, pageStoredEvents } from './audit-log.queries.ts';

/** A time must have its zone, or it would depend on the server's. */
const ISO_8601 = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/i;

function parseTime(name: string, text: string): Instant {
  const [, day = ''] = ISO_8601.exec(text) ?? [];
  const instant = day ? Date.parse(text) : NaN;
  // `Date.parse` takes 30 February for a day in March.
  if (!Number.isNaN(instant) && timestamp(Date.parse(day)).startsWith(day)) return instant;
  const message = `"${name}" must be a day or a time with its zone, as in 2026-03-31 or 2026-03-31T09:30:00Z.`;
  throw new ApiError(400, 'invalid_time', message);
}

async function parseType(ctx: Context, text: string): Promise<AuditEventType> {
  const types = listEventTypes(await ctx.features());
  const type = types.find((known) => known === text);
  if (type) return type;
  const message = `There is no such type of event. Use one of these: ${types.join(', ')}.`;
  throw new ApiError(400, 'unknown_event_type', message);
}

/**
 * An id wins over a name, even the id of something deleted. Anybody can pick an id as their
 * username, and could otherwise put their own events in the place of somebody else's.
 */
async function findPartyId({ db }: Context, text: string): Promise<string> {
  const named = await getUserByLogin(db, text);
  if (!named || (await getUser(db, text))) return text;
  const { items } = await pageStoredEvents(db, { partyId: text }, { limit: 1 });
  return items.length > 0 ? text : named.id;
}

/** A blank value counts as none, because a form sends its empty fields too. */
export async function criteriaOf(ctx: Context, filter: EventFilter): Promise<Criteria> {
  const given = [filter.user, filter.type, filter.since, filter.until];
  const [user, type, since, until] = given.map((text) => text?.trim());
  return {
    type: type ? await parseType(ctx, type) : undefined,
    since: since ? parseTime('since', since) : undefined,
    until: until ? parseTime('until', until) : undefined,
    partyId: user ? await findPartyId(ctx, user) : undefined,
  };
}
