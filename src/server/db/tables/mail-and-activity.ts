import type { EventType } from '../../../contract/activity.ts';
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
  createdAt: Instant;
  sendAt: Instant;
}

interface EventsTable {
  id: string;
  userId: string | null;
  type: EventType;
  detail: string | null;
  address: string;
  userAgent: string;
  createdAt: Instant;
}

export interface MailAndActivityTables {
  links: LinksTable;
  mails: MailsTable;
  events: EventsTable;
}
