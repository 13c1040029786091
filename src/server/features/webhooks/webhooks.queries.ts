import type { DeliveryQuery, DeliveryStatus } from '../../../contract/webhooks.ts';
import { type Page, readPage } from '../../db/paging.ts';
import { preparedGet, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export type Delivery = Row<'webhookDeliveries'>;

export const insertDelivery = preparedInsert('webhookDeliveries');

export const getDelivery = preparedGet('webhookDeliveries');

export function pageDeliveries(
  db: Db,
  { status, ...page }: DeliveryQuery,
): Promise<Page<Delivery>> {
  const all = db.selectFrom('webhookDeliveries').selectAll();
  const wanted = status ? all.where('status', '=', status) : all;
  return readPage(wanted, 'webhookDeliveries', 'newest', page);
}

export type Undelivered = Pick<Delivery, 'problem' | 'lastAttemptAt' | 'createdAt'>;

export const listOldest = (db: Db, status: DeliveryStatus, limit: number): Promise<Undelivered[]> =>
  db
    .selectFrom('webhookDeliveries')
    .select(['problem', 'lastAttemptAt', 'createdAt'])
    .where('status', '=', status)
    .orderBy('createdAt')
    .limit(limit)
    .execute();

/** Makes the deliveries due, except those that were delivered, and returns how many it changed. */
export async function makeDue(db: Db, ids: string[], now: Instant): Promise<number> {
  if (ids.length === 0) return 0;
  const { numUpdatedRows } = await db
    .updateTable('webhookDeliveries')
    .set({ status: 'pending', sendAt: now })
    .where('id', 'in', ids)
    .where('status', '!=', 'delivered')
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
