import { type Static, Type } from '@sinclair/typebox';
import { PageQuery, Text, Timestamp } from './common.ts';
import type { AuditEventType } from './event-types.ts';

const ACTOR_TYPES = ['user', 'admin', 'api_key', 'command_line', 'visitor', 'system'] as const;

/** `visitor` is somebody who was not logged in, and `system` is Foyer itself. */
export const EventActor = Type.Object({
  type: Type.Unsafe<(typeof ACTOR_TYPES)[number]>(Type.String({ enum: ACTOR_TYPES })),
  id: Type.Optional(Type.String()),
  name: Type.Optional(Type.String({ description: "An API key's name, or a user's username" })),
});
export type EventActor = Static<typeof EventActor>;

export const EventSubject = Type.Object({
  type: Type.String({ description: 'Such as user, account, invitation, file or client' }),
  id: Type.String(),
  name: Type.Optional(Type.String({ description: 'The username of a user who still exists' })),
});
export type EventSubject = Static<typeof EventSubject>;

const code = Type.Optional(Type.String());

/** Codes and values, never a sentence. Each type of event has a few of these keys. */
export const EventData = Type.Object(
  {
    username: code,
    email: code,
    formerEmail: code,
    role: code,
    method: code,
    provider: code,
    passkeyName: code,
    browser: code,
    reason: code,
    userId: code,
    accountId: code,
    accountName: code,
    fileName: code,
    clientId: code,
    clientName: code,
    scope: code,
    keyName: code,
    readOnly: Type.Optional(Type.Boolean()),
    count: Type.Optional(Type.Integer()),
  },
  { additionalProperties: true },
);
export type EventData = Static<typeof EventData>;

export const AuditEvent = Type.Object({
  id: Type.String(),
  type: Type.Unsafe<AuditEventType>(Type.String({ description: 'As in user.updated' })),
  action: Type.String({ description: 'What exactly happened, as in email_changed' }),
  actor: EventActor,
  subject: Type.Optional(EventSubject),
  data: EventData,
  detail: Type.Optional(Type.String({ description: 'Free text, from version 0.1.0 or a fork' })),
  ipAddress: Type.Optional(Type.String()),
  browser: Type.Optional(Type.String()),
  createdAt: Timestamp,
});
export type AuditEvent = Static<typeof AuditEvent>;

export const EventFilter = Type.Object({
  user: Type.Optional(
    Text({ description: "The subject or the actor: an id, or a user's username or email" }),
  ),
  type: Type.Optional(Text({ description: 'As in user.updated' })),
  since: Type.Optional(Text({ description: 'From this time or UTC day on, in ISO 8601' })),
  until: Type.Optional(Text({ description: 'Before this time or UTC day, in ISO 8601' })),
});
export type EventFilter = Static<typeof EventFilter>;

export const EventQuery = Type.Object({ ...EventFilter.properties, ...PageQuery.properties });
export type EventQuery = Static<typeof EventQuery>;
