import type { EventType } from '../../../contract/activity.ts';
import type { Instant } from '../../shared/time.ts';

export interface LinksTable {
  id: string;
  secretHash: string;
  userId: string;
  purpose: 'verify_email' | 'undo_email_change' | 'reset_password';
  email: string;
  emailKey: string;
  createdAt: Instant;
  expiresAt: Instant;
}

export interface MailsTable {
  id: string;
  sealedMessage: string;
  attempts: number;
  createdAt: Instant;
  sendAt: Instant;
}

export interface EventsTable {
  id: string;
  userId: string | null;
  type: EventType;
  detail: string | null;
  address: string;
  userAgent: string;
  createdAt: Instant;
}
