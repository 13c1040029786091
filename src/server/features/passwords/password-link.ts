import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { DAY } from '../../shared/time.ts';
import { hasLoggedIn } from '../activity/activity.queries.ts';
import { listWaysIn } from '../auth/recovery.ts';
import { issueLink } from '../email/links.ts';
import { operatorResetLetter, welcomeLetter } from './passwords.mails.ts';

/** They did not ask for the mail, so they may not read it for days. */
const TIME_TO_JOIN = 7 * DAY;

/**
 * True for a user whom an operator has added, and who has no way to log in yet. One who logs in with
 * mailed codes has no stored credential either.
 */
export const awaitsFirstPassword = async (tx: Transaction, user: User): Promise<boolean> =>
  user.passwordHash === null &&
  (await listWaysIn(tx, user)).length === 0 &&
  !(tx.config.emailLogin && (await hasLoggedIn(tx.db, user.id)));

/** Mails a link to choose a password, at an operator's request. It is used like a reset link. */
export async function sendPasswordLink(tx: Transaction, user: User): Promise<void> {
  const isNew = await awaitsFirstPassword(tx, user);
  const lifetime = isNew ? TIME_TO_JOIN : undefined;
  const token = await issueLink(tx, user.id, 'reset_password', user.email, 0, lifetime);
  await queueMail(
    tx,
    isNew ? welcomeLetter(user, tx.config.appName, token) : operatorResetLetter(user, token),
  );
}
