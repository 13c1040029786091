// Rule 2 of docs/security.md: once a user exists, their email becomes confirmed only here.
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { badLink } from '../../shared/errors.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { updateRecoveryState } from '../auth/recovery.queries.ts';
import { hasSecondFactor } from '../auth/second-factors.ts';
import { requireAllowedEmail } from '../users/email-policy.ts';
import { updateUser } from '../users/users.queries.ts';

/** Evidence that somebody receives the mail that is sent to `mailbox`. */
interface Receipt {
  mailbox: string;
  /**
   * True if they are logged in as the user, which shows that the user's login methods are theirs.
   */
  isByUser?: boolean;
  /**
   * True if the link confirmed or undid an email change. Then "This was not me" does not stay
   * available. People often open those links on a device where they are not logged in, so an
   * intruder in the mailbox could otherwise remove the email from most users with two-step login.
   */
  isChange?: boolean;
  /** True if the user had confirmed this email before, and gets it back by undoing a change. */
  isRestored?: boolean;
}

export async function confirmEmail(
  tx: Transaction,
  user: User,
  { mailbox, isByUser, isChange, isRestored }: Receipt,
): Promise<void> {
  if (!isSameMailbox(mailbox, user.email)) throw badLink();
  if (!user.emailVerified && !isRestored) await requireAllowedEmail(tx, user.email);
  await updateUser(tx.db, user.id, { emailVerified: true });
  if (isByUser) {
    await updateRecoveryState(tx.db, user.id, { mailboxToldSince: 0, emailDisputable: false });
  } else if (!isChange && !user.emailVerified && (await hasSecondFactor(tx, user))) {
    await updateRecoveryState(tx.db, user.id, { emailDisputable: true });
  }
}
