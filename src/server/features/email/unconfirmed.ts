// Rule 1 of docs/security.md: an email that was never confirmed may be a typo, or a stranger's
// choice. The user can take its power away by correcting it, and its reader by disowning the user.
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { badLink } from '../../shared/errors.ts';
import { UNKNOWN_VISIT } from '../../shared/http/visit.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { getRecoveryState } from '../auth/recovery.queries.ts';
import { hasSecondFactor } from '../auth/recovery.ts';
import { updateUser } from '../users/users.queries.ts';
import { listLiveLinks } from './links.queries.ts';
import { issueLink, requireLink, spendLink } from './links.ts';

/**
 * Whether the reader of `mailbox` may confirm it for this user, or reset their password. An
 * unconfirmed email loses that while the link to its correction lasts. It is not lost for good,
 * because the correction could be the typo.
 */
export async function speaksForUser(ctx: Context, user: User, mailbox: string): Promise<boolean> {
  const { email, emailVerified, pendingEmail } = user;
  if (email === '' || !isSameMailbox(mailbox, email)) return false;
  if (emailVerified || pendingEmail === null) return true;
  const links = await listLiveLinks(ctx.db, user.id, 'verify_email', ctx.clock.now());
  return !links.some((link) => isSameMailbox(link.email, pendingEmail));
}

/**
 * True of any unconfirmed email. It stays true for a reader who confirmed a stranger's sign-up by
 * mistake, if the stranger's second factor leaves them no other way to get their email back.
 */
async function mayDisown(tx: Transaction, user: User): Promise<boolean> {
  if (!user.emailVerified) return user.email !== '';
  return (await getRecoveryState(tx.db, user.id)).emailDisputable && hasSecondFactor(tx, user);
}

/** The token for "This was not me" in a mail to the user's email, if its reader may say that. */
export const issueDisownLink = async (tx: Transaction, user: User): Promise<string | undefined> =>
  (await mayDisown(tx, user)) ? issueLink(tx, user.id, 'disown_email', user.email) : undefined;

/** Frees the email. Its user keeps everything else, and logs in by their username. */
export async function disownEmail(ctx: Context, token: string): Promise<void> {
  const link = await requireLink(ctx, 'disown_email', token);
  await spendLink(ctx, link, async (tx, user) => {
    if (!isSameMailbox(link.email, user.email) || !(await mayDisown(tx, user))) throw badLink();
    // Keys are unique, and no email's key starts with a space.
    await updateUser(tx.db, user.id, { email: '', emailKey: ` ${user.id}`, emailVerified: false });
    await recordEvent(tx, user.id, 'email_disowned', UNKNOWN_VISIT, user.email);
  });
}
