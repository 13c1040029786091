import type { AuditEvent, EventFilter } from '../../../contract/events.ts';
import type { PageReader } from '../../db/paging.ts';
import type { Context } from '../../shared/context.ts';
import { auditEventViews } from '../events/events.views.ts';
import { pageStoredEvents } from './audit-log.queries.ts';
import { criteriaOf } from './criteria.ts';

/** Throws a 400 for a bad filter. Its result reads the matching events, newest first. */
export async function findEvents(
  ctx: Context,
  filter: EventFilter,
): Promise<PageReader<AuditEvent>> {
  const criteria = await criteriaOf(ctx, filter);
  return async (page) => {
    const { items, next } = await pageStoredEvents(ctx.db, criteria, page);
    return { items: await auditEventViews(ctx.db, items), next };
  };
}
