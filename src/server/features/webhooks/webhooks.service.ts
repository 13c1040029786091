import type { WebhookDelivery, WebhookSettings } from '../../../contract/webhooks.ts';
import type { Config } from '../../shared/config/config.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, notFound } from '../../shared/errors.ts';
import { DAY, timestamp } from '../../shared/time.ts';
import { actAs, type Operator } from '../admin/operator.ts';
import type { EmittedEvent } from '../events/emit.ts';
import { senderOf } from './activation.ts';
import { buildPayload, SEALED_PAYLOAD } from './payload.ts';
import { listPatterns } from './subscription.ts';
import {
  type Delivery,
  getDelivery,
  insertDelivery,
  makeDue,
  pageDeliveries,
} from './webhooks.queries.ts';

/** It also ends a delivery that is pending while webhooks are off, as it holds personal data. */
const KEEP_UNDELIVERED = 30 * DAY;
const RETRIES_AT_ONCE = 500;

/** The rest of the URL may hold a password or a token. */
export const settingsView = ({ webhookUrl, webhookEvents }: Config): WebhookSettings => ({
  origin: webhookUrl && new URL(webhookUrl).origin,
  types: webhookEvents,
});

export const deliveryView = (delivery: Delivery): WebhookDelivery => ({
  id: delivery.id,
  type: delivery.type,
  status: delivery.status,
  attempts: delivery.attempts,
  problem: delivery.problem ?? undefined,
  responseStatus: delivery.responseStatus ?? undefined,
  lastAttemptAt: delivery.lastAttemptAt === null ? undefined : timestamp(delivery.lastAttemptAt),
  nextAttemptAt: delivery.sendAt === null ? undefined : timestamp(delivery.sendAt),
  createdAt: timestamp(delivery.createdAt),
});

function sendAfterCommit(tx: Transaction): void {
  tx.afterCommit(() => senderOf(tx)?.wake());
}

export async function queueWebhook(tx: Transaction, event: EmittedEvent): Promise<void> {
  const { id, type, createdAt } = event;
  await insertDelivery(tx.db, {
    id,
    type,
    status: 'pending',
    sealedPayload: tx.vault.seal(SEALED_PAYLOAD, await buildPayload(tx.db, event)),
    attempts: 0,
    sendAt: createdAt,
    problem: null,
    responseStatus: null,
    lastAttemptAt: null,
    createdAt,
    expiresAt: createdAt + KEEP_UNDELIVERED,
  });
  sendAfterCommit(tx);
}

async function requireWebhooks(ctx: Context): Promise<void> {
  if ((await listPatterns(ctx)).length > 0) return;
  throw new ApiError(409, 'webhooks_off', 'Webhooks are off, because WEBHOOK_URL is not set.');
}

export async function requireDelivery({ db }: Context, id: string): Promise<Delivery> {
  const delivery = await getDelivery(db, id);
  if (!delivery) throw notFound();
  return delivery;
}

/** Makes a pending or failed delivery due at once. */
export const retryDelivery = (ctx: Context, by: Operator, id: string): Promise<void> =>
  actAs(ctx, by, async (tx) => {
    await requireDelivery(tx, id);
    await requireWebhooks(tx);
    if ((await makeDue(tx.db, [id], tx.clock.now())) === 0) {
      throw new ApiError(409, 'already_delivered', 'This webhook has already been delivered.');
    }
    sendAfterCommit(tx);
  });

/** Returns how many it queued. It goes by pages, so one that fails again is not queued twice. */
export async function retryAllWith(ctx: Context, status: 'pending' | 'failed'): Promise<number> {
  await requireWebhooks(ctx);
  let count = 0;
  let after: string | undefined;
  do {
    const page = await pageDeliveries(ctx.db, { status, limit: RETRIES_AT_ONCE, after });
    const ids = page.items.map(({ id }) => id);
    count += await makeDue(ctx.db, ids, ctx.clock.now());
    after = page.next;
  } while (after);
  return count;
}
