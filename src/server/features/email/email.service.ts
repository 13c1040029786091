import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, badLink } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { keyOf } from '../../shared/names.ts';
import { type Allowance, limit, spendQuietly } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { reviewWaysIn } from '../auth/methods.ts';
import { deleteSessionsOf } from '../sessions/sessions.queries.ts';
import { deleteTrustedDevicesOf } from '../totp/trust.queries.ts';
import { getEmailHolder, updateUser } from '../users/users.queries.ts';
import { EMAIL_TAKEN, emailColumns } from '../users/users.service.ts';
import { emailChangedLetter, verifyLetter } from './email.mails.ts';
import { deleteLinksOf } from './links.queries.ts';
import { issueLink, requireLink, sendDiscreetly, spendLink } from './links.ts';

const verificationsByRecipient = limit('verification mails', 5, HOUR);

export const verificationsTo = (email: string): Allowance => verificationsByRecipient(keyOf(email));

export async function sendVerification(
  tx: Transaction,
  userId: string,
  email: string,
): Promise<void> {
  const token = await issueLink(tx, userId, 'verify_email', email);
  await queueMail(tx, verifyLetter(email.trim(), tx.config.appName, token));
}

export function resendVerification(ctx: Context, username: string, visit: Visit): Promise<void> {
  return sendDiscreetly(ctx, username, visit, async (tx, user) => {
    const email = user.pendingEmail ?? (user.emailVerified ? null : user.email);
    if (email === null || tx.config.emailVerification === 'off') return;
    if (await spendQuietly(tx, verificationsTo(email))) await sendVerification(tx, user.id, email);
  });
}

/** Moves the user to the address, and gives the old one a way back. */
export async function changeEmail(
  tx: Transaction,
  user: User,
  email: string,
  visit: Visit,
): Promise<void> {
  const emailVerified = tx.config.emailVerification !== 'off';
  await updateUser(tx.db, user.id, { ...emailColumns(email), emailVerified, pendingEmail: null });
  await deleteLinksOf(tx.db, user.id, ['verify_email', 'reset_password']);
  const token = await issueLink(tx, user.id, 'undo_email_change', user.email);
  await queueMail(tx, emailChangedLetter(user, email.trim(), token));
  await recordEvent(tx, user.id, 'email_changed', visit, email.trim());
}

export async function verifyEmail(ctx: Context, token: string, visit: Visit): Promise<void> {
  const link = await requireLink(ctx, 'verify_email', token);
  await spendLink(ctx, link, async (tx, user) => {
    if (link.emailKey === user.emailKey) {
      await updateUser(tx.db, user.id, { emailVerified: true });
      return recordEvent(tx, user.id, 'email_verified', visit, user.email);
    }
    if (link.emailKey !== keyOf(user.pendingEmail ?? '')) throw badLink();
    const holder = await getEmailHolder(tx.db, link.email, tx.clock.now());
    if ((holder ?? user.id) !== user.id) throw new ApiError(400, 'email_taken', EMAIL_TAKEN);
    return changeEmail(tx, user, link.email, visit);
  });
}

export async function undoEmailChange(
  ctx: Context,
  features: Feature[],
  token: string,
  visit: Visit,
): Promise<void> {
  const link = await requireLink(ctx, 'undo_email_change', token);
  await spendLink(ctx, link, async (tx, user) => {
    await updateUser(tx.db, user.id, {
      ...emailColumns(link.email),
      emailVerified: true,
      pendingEmail: null,
    });
    await deleteSessionsOf(tx.db, user.id);
    await deleteTrustedDevicesOf(tx.db, user.id);
    await deleteLinksOf(tx.db, user.id, ['verify_email', 'reset_password']);
    // Older links stay, or an intruder could move twice and use the second link to void the first.
    await deleteLinksOf(tx.db, user.id, ['undo_email_change'], { since: link.createdAt + 1 });
    await recordEvent(tx, user.id, 'email_change_undone', visit, link.email);
    // What was added since the change was announced only to the other address.
    await reviewWaysIn(tx, features, { ...user, email: link.email }, link.createdAt, visit);
  });
}
