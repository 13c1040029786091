// Rule 1 of docs/security.md: an unconfirmed email may be a typo, or may belong to somebody other
// than the user who typed it. The user can disable it by correcting it. Its real owner can "disown"
// the user, which removes the email from that user.
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { badLink } from '../../shared/errors.ts';
import { UNKNOWN_VISIT } from '../../shared/http/visit.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { getRecoveryState } from '../auth/recovery.queries.ts';
import { hasSecondFactor } from '../auth/second-factors.ts';
import { updateUser } from '../users/users.queries.ts';
import { listLiveLinks } from './links.queries.ts';
import { issueLink, requireLink, spendLink } from './links.ts';

/**
 * Whether a link that was sent to `mailbox` may confirm this user's email or reset their password.
 * An unconfirmed email cannot while the verification link for its correction is valid. It can again
 * once that link expires, because the correction could be the typo.
 */
export async function speaksForUser(ctx: Context, user: User, mailbox: string): Promise<boolean> {
  const { email, emailVerified, pendingEmail } = user;
  if (email === '' || !isSameMailbox(mailbox, email)) return false;
  if (emailVerified || pendingEmail === null) return true;
  const links = await listLiveLinks(ctx.db, user.id, 'verify_email', ctx.clock.now());
  return !links.some((link) => isSameMailbox(link.email, pendingEmail));
}

/**
 * Whether "This was not me" is available. It is for any unconfirmed email. It also is after the
 * real owner confirmed a stranger's sign-up by mistake, if the stranger's second factor leaves them
 * no other way to get their email back.
 */
async function mayDisown(tx: Transaction, user: User): Promise<boolean> {
  if (!user.emailVerified) return user.email !== '';
  return (await getRecoveryState(tx.db, user.id)).emailDisputable && hasSecondFactor(tx, user);
}

/** Returns the token for a "This was not me" link, if that is available for the user's email. */
export const issueDisownLink = async (tx: Transaction, user: User): Promise<string | undefined> =>
  (await mayDisown(tx, user)) ? issueLink(tx, user.id, 'disown_email', user.email) : undefined;

/** Handles "This was not me". The user loses only the email, and logs in by username. */
export async function disownEmail(ctx: Context, token: string): Promise<void> {
  const link = await requireLink(ctx, 'disown_email', token);
  await spendLink(ctx, link, async (tx, user) => {
    if (!isSameMailbox(link.email, user.email) || !(await mayDisown(tx, user))) throw badLink();
    // The key column is unique, so store a placeholder. No real email's key starts with a space.
    await updateUser(tx.db, user.id, { email: '', emailKey: ` ${user.id}`, emailVerified: false });
    await recordEvent(tx, user.id, 'email_disowned', UNKNOWN_VISIT, { formerEmail: user.email });
  });
}
