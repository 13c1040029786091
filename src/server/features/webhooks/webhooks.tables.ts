import type { DeliveryStatus, WebhookDelivery } from '../../../contract/webhooks.ts';
import type { Migration } from '../../db/migrations/columns.ts';
import type { Instant } from '../../shared/time.ts';

export type Problem = NonNullable<WebhookDelivery['problem']>;

declare module '../../db/schema.ts' {
  interface Tables {
    webhookDeliveries: {
      /** The event's id. It is no foreign key, because the event may expire first. */
      id: string;
      type: string;
      status: DeliveryStatus;
      /** The request's body. It is erased once it has been delivered. */
      sealedPayload: string | null;
      attempts: number;
      /** Null unless the delivery is pending. */
      sendAt: Instant | null;
      problem: Problem | null;
      responseStatus: number | null;
      lastAttemptAt: Instant | null;
      createdAt: Instant;
      expiresAt: Instant;
    };
    /** The types that the last server to start sends. It has no rows while webhooks are off. */
    webhookPatterns: { pattern: string };
  }
}

export const createWebhookDeliveries: Migration = ({ key }) => [
  `create table webhook_deliveries (
    id ${key} not null primary key,
    type text not null,
    status ${key} not null,
    sealed_payload text,
    attempts integer not null,
    send_at bigint,
    problem text,
    response_status integer,
    last_attempt_at bigint,
    created_at bigint not null,
    expires_at bigint not null
  )`,
  'create index webhook_deliveries_due on webhook_deliveries (send_at) where send_at is not null',
  'create index webhook_deliveries_by_age on webhook_deliveries (created_at, id)',
  'create index webhook_deliveries_by_status on webhook_deliveries (status, created_at, id)',
  'create index webhook_deliveries_by_expiry on webhook_deliveries (expires_at)',
  `create table webhook_patterns (pattern ${key} not null primary key)`,
];
