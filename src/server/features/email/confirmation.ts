// Rule 2 of docs/security.md: once a user exists, their email becomes confirmed only here.
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { badLink } from '../../shared/errors.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { updateRecoveryState } from '../auth/recovery.queries.ts';
import { hasSecondFactor } from '../auth/recovery.ts';
import { updateUser } from '../users/users.queries.ts';

/** Somebody has shown that they read the mail to `mailbox`. */
interface Receipt {
  mailbox: string;
  /** They are logged in as the user, so all that the user has set up is their own. */
  isByUser?: boolean;
  /**
   * The link was for a change of email or its undoing. People often open those on another device, so
   * it does not put the email in doubt: a mailbox could otherwise disown most users with two-step login.
   */
  isChange?: boolean;
}

export async function confirmEmail(
  tx: Transaction,
  user: User,
  { mailbox, isByUser, isChange }: Receipt,
): Promise<void> {
  if (!isSameMailbox(mailbox, user.email)) throw badLink();
  await updateUser(tx.db, user.id, { emailVerified: true });
  if (isByUser) {
    await updateRecoveryState(tx.db, user.id, { mailboxToldSince: 0, emailDisputable: false });
  } else if (!isChange && !user.emailVerified && (await hasSecondFactor(tx, user))) {
    await updateRecoveryState(tx.db, user.id, { emailDisputable: true });
  }
}
