import type { AuditEvent, EventFilter } from '../../../contract/events.ts';
import { type PageReader, readPages } from '../../db/paging.ts';
import type { Context } from '../../shared/context.ts';
import { auditEventViews } from '../events/events.views.ts';
import { pageOwnActions, pageStoredEvents } from './audit-log.queries.ts';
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

export async function listOwnActions({ db }: Context, userId: string): Promise<AuditEvent[]> {
  const actions: AuditEvent[] = [];
  for await (const events of readPages((page) => pageOwnActions(db, userId, page))) {
    actions.push(...(await auditEventViews(db, events)));
  }
  // The subject may be a former colleague, whose present username is not theirs to know.
  return actions.map(({ subject, ...action }) => ({
    ...action,
    subject: subject && { type: subject.type, id: subject.id },
  }));
}
