import type { AuditEvent } from '../../../contract/events.ts';
import type { Db } from '../../db/schema.ts';
import { UNKNOWN_VISIT } from '../../shared/http/visit.ts';
import { auditEventViews, type StoredEvent } from '../events/events.views.ts';
import { ADMIN_ACTIONS } from './admin-actions.ts';
import { detailForAdmin, detailForSubject } from './details.ts';

/** An event as one user's activity list has it. */
export type EventRow = Pick<
  StoredEvent,
  'id' | 'userId' | 'type' | 'detail' | 'address' | 'userAgent' | 'createdAt'
>;

function entryOf(userId: string, row: StoredEvent, event: AuditEvent): EventRow {
  const { id, type, detail, address, userAgent, createdAt } = row;
  const entry = { id, userId, type, detail, address, userAgent, createdAt };
  if (row.data === null) return entry;
  const asAdmin = row.userId !== userId && ADMIN_ACTIONS.get(type);
  if (asAdmin) return { ...entry, type: asAdmin.type, detail: detailForAdmin(event, asAdmin.verb) };
  // The IP address and browser are the actor's, and the user must not learn somebody else's.
  const isByOther = (row.actorId ?? userId) !== userId;
  return { ...entry, ...(isByOther && UNKNOWN_VISIT), detail: detailForSubject(event) };
}

export async function entriesOf(db: Db, userId: string, rows: StoredEvent[]): Promise<EventRow[]> {
  const events = await auditEventViews(db, rows);
  return events.map((event, index) => entryOf(userId, rows[index] as StoredEvent, event));
}
