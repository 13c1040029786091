// Rules 1 to 3 of docs/security.md, for a code that was mailed to an unconfirmed email. Whoever
// types the code reads that mailbox, and may not be the person who signed up with it.
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { type Browser, getMark } from '../auth/browser.ts';
import { voidUntoldWaysIn } from '../auth/recovery.ts';
import { hasSecondFactor } from '../auth/second-factors.ts';
import { confirmEmail } from '../email/confirmation.ts';
import { revokeAccess } from '../sessions/sessions.service.ts';
import { deleteTrustedDevicesOf } from '../totp/trust.queries.ts';
import { emitUserUpdated } from '../users/users.events.ts';
import { updateUser } from '../users/users.queries.ts';
import { PASSWORD_REMOVED } from './email-login.mails.ts';

/**
 * Whether a code that is typed in this browser takes the user over, as a reset would. It does not
 * in a browser that has logged in as the user, nor if a second factor stands in the way.
 */
export const wouldClaim = async (tx: Transaction, user: User, browser: Browser): Promise<boolean> =>
  !user.emailVerified && !getMark(tx, browser, user) && !(await hasSecondFactor(tx, user));

/** Shuts out whoever signed up, and leaves the mailbox as the only way in. */
async function claim(tx: Transaction, user: User, browser: Browser): Promise<User> {
  const changes = { passwordHash: null, pendingEmail: null };
  await updateUser(tx.db, user.id, changes);
  await revokeAccess(tx, user.id);
  await deleteTrustedDevicesOf(tx.db, user.id);
  await recordEvent(tx, user.id, 'email_claimed', browser);
  const hadPassword = user.passwordHash !== null;
  if (hadPassword) {
    await recordEvent(tx, user.id, 'login_method_removed', browser, { method: 'password' });
  }
  const notes = hadPassword ? [PASSWORD_REMOVED] : [];
  await voidUntoldWaysIn(tx, user, { since: Infinity }, browser, notes);
  return { ...user, ...changes };
}

/**
 * Call it once a code that went to `mailbox` was typed, with the user locked. Returns the user as
 * they are afterwards. Somebody who has yet to pass a second factor changes nothing.
 */
export async function settleEmail(
  tx: Transaction,
  user: User,
  mailbox: string,
  browser: Browser,
): Promise<User> {
  if (user.emailVerified) return user;
  const isByUser = getMark(tx, browser, user) !== undefined;
  if (!isByUser && !(await wouldClaim(tx, user, browser))) return user;
  await confirmEmail(tx, user, { mailbox, isByUser });
  await emitUserUpdated(tx, user, 'email_verified', browser, { email: user.email });
  const confirmed = { ...user, emailVerified: true };
  return isByUser ? confirmed : claim(tx, confirmed, browser);
}
