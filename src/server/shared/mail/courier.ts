import type { NodemailerError } from 'nodemailer';
import type { Logger } from 'pino';
import type { Db, Row } from '../../db/schema.ts';
import { createDeliveryQueue, type Outcome } from '../delivery-queue.ts';
import type { Job } from '../job.ts';
import { type Clock, DAY } from '../time.ts';
import type { Vault } from '../vault.ts';
import { recordDrop, recordFailure } from './failures.queries.ts';
import type { QueuedMessage } from './letter.ts';
import { isLinkLive } from './live-links.ts';
import {
  DROP_REASONS,
  type DropReason,
  FAILURE_REASONS,
  type FailureReason,
  isDropReason,
  MailError,
} from './mail-error.ts';
import type { Mailer } from './mailer.ts';
import { classifyReply } from './smtp-replies.ts';

/** What went wrong on this instance since it started, by reason. */
interface Counts {
  failed: Record<FailureReason, number>;
  dropped: Record<DropReason, number>;
}

/** The background job that sends queued mail. */
export type Courier = Job & { counts: Counts };

interface Post {
  db: Db;
  clock: Clock;
  vault: Vault;
  log: Logger;
  mailer: Mailer;
}

export const SEALED_MAIL = 'mail';

/** A mail whose link still works is tried for longer. */
const GIVE_UP_AFTER = 3 * DAY;
/** News that outlives its link gets those days after the longest life that a link has. */
const GIVE_UP_NEWS_AFTER = 7 * DAY + GIVE_UP_AFTER;

const zeroFor = <Key extends string>(keys: readonly Key[]): Record<Key, number> =>
  Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;

function unseal(vault: Vault, { sealedMessage }: Row<'mails'>): QueuedMessage {
  try {
    return JSON.parse(vault.open(SEALED_MAIL, sealedMessage)) as QueuedMessage;
  } catch {
    throw new MailError(
      'unreadable',
      'The mail was encrypted with another secret: give every instance the same APP_SECRET, and the one before it as APP_SECRET_PREVIOUS.',
    );
  }
}

/** A `Mailer` that was passed to `buildApp` may throw Nodemailer's errors as they are. */
function reasonOfOther(error: unknown): MailError['reason'] {
  const { command, responseCode, response } = Object(error) as NodemailerError;
  return command && responseCode ? classifyReply(command, response ?? `${responseCode}`) : 'other';
}

async function deliver(
  { db, clock, vault, log, mailer }: Post,
  counts: Counts,
  mail: Row<'mails'>,
  signal: AbortSignal,
): Promise<Outcome> {
  const age = clock.now() - mail.createdAt;
  // A database that cannot take the note must not change what becomes of the mail.
  const logNoteFailure = (err: unknown): void => log.warn({ err }, 'A mail failure was not stored');
  let isWorthRetrying = age < GIVE_UP_AFTER;
  try {
    const { tokenTable, withoutLink, expiresAt = Infinity, ...message } = unseal(vault, mail);
    if (expiresAt <= clock.now()) throw new MailError('link_dead', 'Its code has expired.');
    const isDead =
      tokenTable && !(await isLinkLive(db, tokenTable, message.link ?? '', clock.now()));
    if (tokenTable) isWorthRetrying = !isDead || age < GIVE_UP_NEWS_AFTER;
    const toSend = isDead ? withoutLink : message;
    if (!toSend) throw new MailError('link_dead', 'Its link has expired, or was voided.');
    await mailer.send(mail.id, toSend, signal);
    return 'done';
  } catch (err) {
    const isExplained = err instanceof MailError;
    const reason = isExplained ? err.reason : reasonOfOther(err);
    const details = { mail: mail.id, ...(isExplained ? { problem: err.message } : { err }) };
    if (!isDropReason(reason) && (isWorthRetrying || signal.aborted)) {
      counts.failed[reason] += 1;
      log.warn({ ...details, reason }, 'A mail was not sent, and will be tried again');
      if (!signal.aborted) await recordFailure(db, mail.id, reason).catch(logNoteFailure);
      return 'retry';
    }
    const dropReason = isDropReason(reason) ? reason : 'gave_up';
    counts.dropped[dropReason] += 1;
    const level = dropReason === 'link_dead' ? 'warn' : 'error';
    log[level]({ ...details, reason: dropReason }, 'A mail cannot be sent, and was dropped');
    if (dropReason !== 'link_dead') {
      await recordDrop(db, mail.id, dropReason, clock.now()).catch(logNoteFailure);
    }
    return 'done';
  }
}

async function logCheck({ mailer, log }: Post): Promise<void> {
  for (const { status, setting, message } of (await mailer.check?.()) ?? []) {
    if (status !== 'ok') log[status === 'error' ? 'error' : 'warn']({ setting }, message);
  }
}

/** Starting it also checks the SMTP login. A failure is logged, and nothing waits for it. */
export function createCourier(post: Post): Courier {
  const { db, clock, log } = post;
  const counts = { failed: zeroFor(FAILURE_REASONS), dropped: zeroFor(DROP_REASONS) };
  const queue = createDeliveryQueue({
    name: 'Sending mail',
    table: 'mails',
    deliver: (mail, signal) => deliver(post, counts, mail, signal),
    db,
    clock,
    log,
  });
  return {
    ...queue,
    counts,
    start() {
      queue.start();
      logCheck(post).catch((err: unknown) => log.error({ err }, 'Checking the mail server failed'));
    },
  };
}
