import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, withFeatures } from '../../shared/context.ts';
import { ApiError, badLink } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { emailKeyOf, isSameMailbox } from '../../shared/names.ts';
import { type Allowance, limit, spendQuietly } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { getRecoveryState, updateRecoveryState } from '../auth/recovery.queries.ts';
import { recoverByUndo } from '../auth/recovery.ts';
import { getEmailHolder, lockUser, shareEmailKey, updateUser } from '../users/users.queries.ts';
import { EMAIL_TAKEN, emailColumns } from '../users/users.service.ts';
import { confirmEmail } from './confirmation.ts';
import { emailChangedLetter, emailDroppedLetter, verifyLetter } from './email.mails.ts';
import { deleteLinksOf, type Link, listLiveLinks } from './links.queries.ts';
import { issueLink, requireLink, sendDiscreetly, spendLink } from './links.ts';
import { issueDisownLink, speaksForUser } from './unconfirmed.ts';

const verificationsByRecipient = limit('verification mails', 5, HOUR);

export const verificationsTo = (email: string): Allowance =>
  verificationsByRecipient(emailKeyOf(email));

export async function sendVerification(
  tx: Transaction,
  userId: string,
  email: string,
): Promise<void> {
  const user = await lockUser(tx, userId);
  const token = await issueLink(tx, userId, 'verify_email', email);
  // A pending email is not taken yet, so its mail needs no "This was not me" link.
  const disown = isSameMailbox(email, user.email) ? await issueDisownLink(tx, user) : undefined;
  await queueMail(tx, verifyLetter(email.trim(), tx.config.appName, token, disown));
}

export function resendVerification(ctx: Context, username: string, visit: Visit): Promise<void> {
  return sendDiscreetly(ctx, username, visit, async (tx, user) => {
    const email = user.pendingEmail ?? (user.emailVerified ? null : user.email);
    if (!email || tx.config.emailVerification === 'off') return;
    if (await spendQuietly(tx, verificationsTo(email))) await sendVerification(tx, user.id, email);
  });
}

/** Sets a new, unconfirmed email, and voids the user's verification, reset and disown links. */
export async function storeEmail(tx: Transaction, user: User, email: string): Promise<User> {
  const changes = { ...emailColumns(email), emailVerified: false, pendingEmail: null };
  await updateUser(tx.db, user.id, changes);
  await deleteLinksOf(tx.db, user.id, ['verify_email', 'reset_password', 'disown_email']);
  const state = { mailboxToldSince: tx.clock.now(), emailDisputable: false };
  await updateRecoveryState(tx.db, user.id, state);
  return { ...user, ...changes };
}

/** Only a confirmed email gets an undo link. An unconfirmed one could belong to a stranger. */
async function notifyOldEmail(tx: Transaction, user: User, newEmail: string): Promise<void> {
  if (user.emailVerified) {
    const { mailboxToldSince } = await getRecoveryState(tx.db, user.id);
    const token = await issueLink(tx, user.id, 'undo_email_change', user.email, mailboxToldSince);
    await queueMail(tx, emailChangedLetter(user, newEmail, token));
  } else if (tx.config.emailVerification === 'off') {
    // With verification off, few emails are confirmed, so most changes would otherwise go
    // unnoticed.
    await queueMail(tx, emailDroppedLetter(user.email, tx.config.appName));
  }
}

/**
 * Voids only the undo links of later changes. Otherwise an intruder could change the email twice,
 * and use the second undo link to void the owner's.
 */
const voidUndoLinksAfter = ({ db }: Transaction, { userId, createdAt }: Link): Promise<void> =>
  deleteLinksOf(db, userId, ['undo_email_change'], { since: createdAt + 1 });

/** Moves the user to an email that is not confirmed yet. */
export async function replaceEmail(
  tx: Transaction,
  user: User,
  email: string,
  visit: Visit,
): Promise<void> {
  await notifyOldEmail(tx, user, email.trim());
  await storeEmail(tx, user, email);
  await recordEvent(tx, user.id, 'email_changed', visit, { email: email.trim() });
}

/** Moves the user to an email whose link was used, or that needs none as verification is off. */
export async function changeEmail(
  tx: Transaction,
  user: User,
  email: string,
  visit: Visit,
  isByUser = false,
): Promise<void> {
  if (tx.config.emailVerification === 'off') return replaceEmail(tx, user, email, visit);
  const undoLinks = await listLiveLinks(tx.db, user.id, 'undo_email_change', tx.clock.now());
  const wayBack = undoLinks.find((link) => isSameMailbox(link.email, email));
  // When the owner changes their email back, the intruder's mailbox must not get an undo link,
  // which would outlast the owner's.
  if (wayBack) {
    await voidUndoLinksAfter(tx, wayBack);
    await shareEmailKey(tx.db, user.id, email);
  } else await notifyOldEmail(tx, user, email.trim());
  const moved = await storeEmail(tx, user, email);
  await confirmEmail(tx, moved, { mailbox: email, isByUser, isChange: true });
  await recordEvent(tx, user.id, 'email_changed', visit, { email: email.trim() });
}

/** `callerId` is whoever is logged in to the browser that opened the link, if anybody is. */
export async function verifyEmail(
  ctx: Context,
  token: string,
  visit: Visit,
  callerId?: string,
): Promise<void> {
  const link = await requireLink(ctx, 'verify_email', token);
  await spendLink(ctx, link, async (tx, user) => {
    const isByUser = callerId === user.id;
    if (await speaksForUser(tx, user, link.email)) {
      await confirmEmail(tx, user, { mailbox: link.email, isByUser });
      return recordEvent(tx, user.id, 'email_verified', visit, { email: user.email });
    }
    if (!isSameMailbox(link.email, user.pendingEmail ?? '')) throw badLink();
    const holder = await getEmailHolder(tx.db, link.email, tx.clock.now());
    if ((holder ?? user.id) !== user.id) throw new ApiError(400, 'email_taken', EMAIL_TAKEN);
    return changeEmail(tx, user, link.email, visit, isByUser);
  });
}

export async function undoEmailChange(
  ctx: Context,
  features: Feature[],
  token: string,
  visit: Visit,
): Promise<void> {
  const link = await requireLink(ctx, 'undo_email_change', token);
  await spendLink(ctx, link, async (tx, held) => {
    await shareEmailKey(tx.db, held.id, link.email);
    const user = await storeEmail(tx, held, link.email);
    await confirmEmail(tx, user, { mailbox: link.email, isChange: true, isRestored: true });
    await voidUndoLinksAfter(tx, link);
    await recordEvent(tx, user.id, 'email_change_undone', visit, { email: link.email });
    const told = { since: link.mailboxToldSince, until: link.createdAt };
    await recoverByUndo(withFeatures(tx, features), user, told, visit);
  });
}
