import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../shared/context.ts';
import { backOff, type Changes, createDeliveryQueue } from '../../shared/delivery-queue.ts';
import type { Job } from '../../shared/job.ts';
import { DAY, HOUR, type Instant, SECOND } from '../../shared/time.ts';
import { tryOpen } from '../../shared/vault.ts';
import { SEALED_PAYLOAD } from './payload.ts';
import { type Endpoint, post, type Result } from './post.ts';
import type { Delivery } from './webhooks.queries.ts';
import type { Problem } from './webhooks.tables.ts';

/** The job that posts queued webhooks. `failures` counts this instance's failed attempts. */
export type Sender = Job & { failures: Record<Problem, number> };

const GIVE_UP_AFTER = 3 * DAY;
const LONGEST_WAIT = HOUR;
const KEEP_DELIVERED = 7 * DAY;
/** A refused connection fails at once, so without a pause a large backlog would take a whole core. */
const PAUSE_WHILE_DOWN = 0.2 * SECOND;
const OVERLOADED = [429, 502, 503, 504];

const isReceiverDown = ({ responseStatus }: Result): boolean =>
  responseStatus === undefined || OVERLOADED.includes(responseStatus);

function nextState(
  { attempts, createdAt }: Delivery,
  { problem, retryAfter = 0 }: Result,
  now: Instant,
): Changes<'webhookDeliveries'> {
  if (!problem) {
    const expiresAt = now + KEEP_DELIVERED;
    return { status: 'delivered', sendAt: null, sealedPayload: null, expiresAt };
  }
  if (now - createdAt >= GIVE_UP_AFTER) return { status: 'failed', sendAt: null };
  const wait = Math.max(backOff(attempts + 1, LONGEST_WAIT), Math.min(retryAfter, LONGEST_WAIT));
  return { sendAt: now + wait };
}

export function createSender({ db, clock, vault, log }: Context, endpoint: Endpoint): Sender {
  const failures = { status: 0, redirect: 0, timeout: 0, connection: 0, tls: 0, unreadable: 0 };

  async function deliver(
    delivery: Delivery,
    signal: AbortSignal,
  ): Promise<Changes<'webhookDeliveries'>> {
    const { id, type, sealedPayload } = delivery;
    const sentAt = clock.now();
    const body = tryOpen(vault, SEALED_PAYLOAD, sealedPayload ?? '');
    const result: Result = body
      ? await post(endpoint, { id, body, sentAt }, signal)
      : { problem: 'unreadable' };
    const { problem = null, responseStatus = null, errorCode } = result;
    // A shutdown is not the receiver's failure, so the next instance to run tries again at once.
    if (problem && signal.aborted) return { sendAt: clock.now() };

    const state = nextState(delivery, result, clock.now());
    if (problem) {
      failures[problem] += 1;
      const details = { webhook: id, type, reason: problem, responseStatus, errorCode };
      if (state.status === 'failed') log.error(details, 'A webhook failed, and was given up');
      else log.warn(details, 'A webhook failed, and will be tried again');
      if (isReceiverDown(result)) await sleep(PAUSE_WHILE_DOWN);
    }
    return { ...state, problem, responseStatus, lastAttemptAt: sentAt };
  }

  const queue = createDeliveryQueue({
    name: 'Sending webhooks',
    table: 'webhookDeliveries',
    deliver,
    // A receiver has to ignore a repeated id anyway, so an attempt that is cut off does no harm.
    stopPatience: 0.5 * SECOND,
    db,
    clock,
    log,
  });
  return { ...queue, failures };
}
