import { sql } from 'kysely';
import type { DeliveryStatus } from '../../../contract/webhooks.ts';
import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export interface QueueSize {
  length: number;
  since: Instant | null;
}

const sizeColumns = [
  sql<number>`count(*)`.as('length'),
  sql<Instant | null>`min(created_at)`.as('since'),
] as const;

export const measureMailQueue = (db: Db): Promise<QueueSize> =>
  db.selectFrom('mails').select(sizeColumns).executeTakeFirstOrThrow();

export const measureWebhooks = (db: Db, status: DeliveryStatus): Promise<QueueSize> =>
  db
    .selectFrom('webhookDeliveries')
    .select(sizeColumns)
    .where('status', '=', status)
    .executeTakeFirstOrThrow();
