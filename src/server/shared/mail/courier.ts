import type { Logger } from 'pino';
import { meetsRow } from '../../db/changes.ts';
import type { Db, Row } from '../../db/schema.ts';
import { createJob, type Job } from '../job.ts';
import { type Clock, DAY, MINUTE, SECOND } from '../time.ts';
import type { Vault } from '../vault.ts';
import type { Message } from './letter.ts';
import type { Mailer } from './mailer.ts';

/** The background job that sends queued mail. */
export type Courier = Job;

interface Post {
  db: Db;
  clock: Clock;
  vault: Vault;
  log: Logger;
  mailer: Mailer;
}

export const SEALED_MAIL = 'mail';

const AT_ONCE = 5;
/**
 * How long an instance reserves a mail. The claim is renewed while sending, and expires if the
 * instance dies.
 */
const CLAIM = 20 * SECOND;
const GIVE_UP_AFTER = 3 * DAY;

const backOff = (attempts: number): number => Math.min(2 ** attempts * SECOND, 10 * MINUTE);

/**
 * Only a permanently rejected recipient is final. Other errors, such as a bad SMTP password, may be
 * fixed before the retries run out.
 */
const isRejected = (error: unknown): boolean => {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === 'RCPT TO' && responseCode >= 500;
};

/** Reserves the mail and counts an attempt. If several instances try at once, only one succeeds. */
const claim = ({ db, clock }: Post, { id, attempts }: Row<'mails'>): Promise<boolean> =>
  meetsRow(
    db
      .updateTable('mails')
      .set({ attempts: attempts + 1, sendAt: clock.now() + CLAIM })
      .where('id', '=', id)
      .where('attempts', '=', attempts),
  );

async function deliver(post: Post, mail: Row<'mails'>): Promise<void> {
  if (!(await claim(post, mail))) return;
  const { db, clock, vault, log, mailer } = post;
  const { id } = mail;
  const postpone = (delay: number): Promise<unknown> =>
    db
      .updateTable('mails')
      .set({ sendAt: clock.now() + delay })
      .where('id', '=', id)
      .execute();

  const renewal = setInterval(() => void postpone(CLAIM).catch(() => undefined), CLAIM / 4).unref();
  try {
    await mailer.send(id, JSON.parse(vault.open(SEALED_MAIL, mail.sealedMessage)) as Message);
  } catch (err) {
    if (!isRejected(err) && clock.now() - mail.createdAt < GIVE_UP_AFTER) {
      log.warn({ err, mail: id }, 'A mail was not sent, and will be tried again');
      await postpone(backOff(mail.attempts + 1));
      return;
    }
    log.error({ err, mail: id }, 'A mail cannot be sent, and was dropped');
  } finally {
    clearInterval(renewal);
  }
  await db.deleteFrom('mails').where('id', '=', id).execute();
}

async function deliverDue(post: Post, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const due = await post.db
      .selectFrom('mails')
      .selectAll()
      .where('sendAt', '<=', post.clock.now())
      .orderBy('sendAt')
      .limit(AT_ONCE)
      .execute();
    if (due.length === 0) return;
    await Promise.all(due.map((mail) => deliver(post, mail)));
  }
}

/**
 * Creates the background job that sends queued mail. It runs when woken, and every two seconds to
 * pick up retries and other instances' mail.
 */
export const createCourier = (post: Post): Courier =>
  createJob('Sending mail', 2 * SECOND, post.log, (stopping) => deliverDue(post, stopping));
