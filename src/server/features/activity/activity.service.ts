import type { ActivityEvent, EventType } from '../../../contract/activity.ts';
import type { EventData } from '../../../contract/events.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import type { Context } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { byUser, byVisitor, causedBy } from '../events/cause.ts';
import { emitEvent } from '../events/emit.ts';
import { ensureTransaction } from '../events/ensure-transaction.ts';
import { BY_ANYBODY, TYPE_OF_ACTIVITY } from './activity-types.ts';
import type { EventRow } from './entries.ts';

/**
 * Emits an event that also shows in a user's activity list. Pass the transaction of the change that
 * it records. Unless `ctx.cause` names another actor, the user did it themselves, during `visit`.
 * `details` may be free text, as in version 0.1.0.
 */
export function recordEvent(
  ctx: Context,
  userId: string | null,
  action: EventType,
  visit: Visit,
  details: EventData | string | null = null,
): Promise<void> {
  const isByUser = userId !== null && !BY_ANYBODY.includes(action);
  const cause = ctx.cause ?? (isByUser ? byUser(userId, visit) : byVisitor(visit));
  return ensureTransaction(causedBy(ctx, cause), (tx) =>
    emitEvent(tx, TYPE_OF_ACTIVITY[action] ?? 'activity.recorded', {
      action,
      subject: userId === null ? undefined : { type: 'user', id: userId },
      isActivity: true,
      ...(typeof details === 'string' ? { detail: details } : { data: details ?? {} }),
    }),
  );
}

export const eventView = (event: EventRow): ActivityEvent => ({
  id: event.id,
  type: event.type,
  detail: event.detail ?? undefined,
  browser: describeBrowser(event.userAgent).browser,
  address: event.address,
  createdAt: timestamp(event.createdAt),
});
