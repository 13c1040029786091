import type { AuditEvent } from '../../../contract/events.ts';
import type { Db, Row } from '../../db/schema.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import { timestamp } from '../../shared/time.ts';
import { dataOf } from './personal-data.ts';

export type StoredEvent = Row<'events'>;

/** The usernames of the actors and subjects who still exist, by id. */
async function readUsernames(db: Db, events: StoredEvent[]): Promise<Map<string, string>> {
  const ids = new Set(events.flatMap((event) => [event.userId, event.subjectId, event.actorId]));
  const wanted = [...ids].filter((id) => id !== null);
  if (wanted.length === 0) return new Map();
  const users = await db
    .selectFrom('users')
    .select(['id', 'username'])
    .where('id', 'in', wanted)
    .execute();
  return new Map(users.map(({ id, username }) => [id, username]));
}

function auditEventView(event: StoredEvent, usernames: Map<string, string>): AuditEvent {
  const subjectId = event.userId ?? event.subjectId ?? undefined;
  const actorId = event.actorId ?? (event.actorType === 'user' ? subjectId : undefined);
  const nameOf = (id: string | undefined): string | undefined => usernames.get(id ?? '');
  const subjectName = event.subjectType === 'user' ? nameOf(subjectId) : undefined;
  return {
    id: event.id,
    type: event.topic,
    action: event.type,
    actor: { type: event.actorType, id: actorId, name: event.actorName ?? nameOf(actorId) },
    subject: subjectId ? { type: event.subjectType, id: subjectId, name: subjectName } : undefined,
    data: dataOf(event),
    detail: event.detail ?? undefined,
    ipAddress: event.address || undefined,
    browser: event.userAgent ? describeBrowser(event.userAgent).browser : undefined,
    createdAt: timestamp(event.createdAt),
  };
}

/** Reads the usernames in one query, so pass at most a few thousand events. */
export async function auditEventViews(db: Db, events: StoredEvent[]): Promise<AuditEvent[]> {
  const usernames = await readUsernames(db, events);
  return events.map((event) => auditEventView(event, usernames));
}
