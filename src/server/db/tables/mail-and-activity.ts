import type { Generated } from 'kysely';
import type { EventType } from '../../../contract/activity.ts';
import type { AuditEventType } from '../../../contract/event-types.ts';
import type { EventActor } from '../../../contract/events.ts';
import type { Instant } from '../../shared/time.ts';

interface LinksTable {
  id: string;
  secretHash: string;
  userId: string;
  purpose: 'verify_email' | 'undo_email_change' | 'reset_password' | 'disown_email';
  email: string;
  emailKey: string;
  /** For an undo link: the user's `mailboxToldSince` before the change. */
  mailboxToldSince: Instant;
  createdAt: Instant;
  expiresAt: Instant;
}

interface MailsTable {
  id: string;
  sealedMessage: string;
  attempts: number;
  /** The code of the cause of the last failed attempt. */
  failure: Generated<string | null>;
  createdAt: Instant;
  sendAt: Instant;
}

interface DroppedMailsTable {
  id: string;
  reason: string;
  createdAt: Instant;
  expiresAt: Instant;
}

interface EventsTable {
  id: string;
  /** The user in whose activity list it is. They are also its subject. */
  userId: string | null;
  /** The event's `action`. Outside of activity lists, it is any code. */
  type: EventType;
  /** The event's `type`. */
  topic: Generated<AuditEventType>;
  actorType: Generated<EventActor['type']>;
  /** Null if a user acted on themselves. */
  actorId: Generated<string | null>;
  /** Only for an API key. A user's name is looked up, so that it goes when they do. */
  actorName: Generated<string | null>;
  subjectType: Generated<string>;
  /** For a subject other than `userId`. It has no foreign key, so it outlives the subject. */
  subjectId: Generated<string | null>;
  /** A copy of `data.accountId`, for listing all that happened in an account. */
  accountId: Generated<string | null>;
  /** JSON. Null for an event that has `detail` in its place. */
  data: Generated<string | null>;
  /** JSON: the part of the data that is erased when a user is deleted. */
  personalData: Generated<string | null>;
  /** The key of an invited email, to find the event when that email's user is deleted. */
  emailKey: Generated<string | null>;
  /** Free text, from version 0.1.0 or from a fork. */
  detail: string | null;
  address: string;
  userAgent: string;
  createdAt: Instant;
}

export interface MailAndActivityTables {
  links: LinksTable;
  mails: MailsTable;
  droppedMails: DroppedMailsTable;
  events: EventsTable;
}
