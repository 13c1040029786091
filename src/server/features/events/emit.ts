import type { EventType } from '../../../contract/activity.ts';
import { type AuditEventType, CORE_EVENT_TYPES } from '../../../contract/event-types.ts';
import type { EventActor, EventData, EventSubject } from '../../../contract/events.ts';
import { preparedInsert } from '../../db/prepared.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Feature } from '../../shared/feature.ts';
import { emailKeyOf } from '../../shared/names.ts';
import type { Instant } from '../../shared/time.ts';
import { SYSTEM } from './cause.ts';
import { splitData } from './personal-data.ts';

export interface NewEvent {
  subject?: Pick<EventSubject, 'type' | 'id'>;
  /** What exactly happened, if the type has several kinds. By default, the type with `_` for `.`. */
  action?: string;
  data?: EventData;
  /** True to show it in the activity list of its subject, which must be a user. */
  isActivity?: boolean;
  /** Free text in place of `data`, for the forks that call `recordEvent` with it. */
  detail?: string;
}

/** An event as the `eventEmitted` hook gets it. */
export interface EmittedEvent extends Pick<NewEvent, 'subject'> {
  id: string;
  type: AuditEventType;
  action: string;
  actor: EventActor;
  data: EventData;
  createdAt: Instant;
}

declare module '../../shared/feature.ts' {
  interface Feature {
    /** The types of event that the feature adds to the core's. */
    eventTypes?: readonly AuditEventType[];
    /** Called for every event, in its transaction. Logins wait for it, so it must be quick. */
    eventEmitted?: (tx: Transaction, event: EmittedEvent) => Promise<void> | undefined;
  }
}

export const listEventTypes = (features: Feature[]): AuditEventType[] => [
  ...CORE_EVENT_TYPES,
  ...features.flatMap(({ eventTypes = [] }) => eventTypes),
];

const insertRow = preparedInsert('events');

/**
 * Adds an event to the stream. Call it in the transaction of the change, after making the change.
 * Its actor is `tx.cause`.
 */
export async function emitEvent(
  tx: Transaction,
  type: AuditEventType,
  { subject, action = type.replace('.', '_'), data = {}, isActivity, detail }: NewEvent,
): Promise<void> {
  const { actor, visit } = tx.cause ?? SYSTEM;
  const [id, createdAt] = [tx.ids.next(), tx.clock.now()];
  // Only an activity entry refers to the user by a foreign key. On PostgreSQL that key waits for a
  // lock on the user, which could deadlock a change that has locked an account first.
  const userId = isActivity ? subject?.id : undefined;
  await insertRow(tx.db, {
    id,
    userId: userId ?? null,
    type: action as EventType,
    topic: type,
    actorType: actor.type,
    actorId: actor.type === 'user' && actor.id === userId ? null : (actor.id ?? null),
    actorName: actor.name ?? null,
    subjectType: subject?.type ?? 'user',
    subjectId: isActivity ? null : (subject?.id ?? null),
    accountId: data.accountId ?? null,
    ...(detail === undefined ? splitData(data) : { data: null, personalData: null }),
    emailKey: data.email && subject?.type !== 'user' ? emailKeyOf(data.email) : null,
    detail: detail ?? null,
    address: visit.address,
    userAgent: visit.userAgent,
    createdAt,
  });
  const event = { id, type, action, actor, subject, data, createdAt };
  for (const { eventEmitted } of await tx.features()) {
    if (eventEmitted) await eventEmitted(tx, event);
  }
}
