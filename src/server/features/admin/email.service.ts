import type { NewEmail } from '../../../contract/admin.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { assertValid } from '../../shared/form-errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { confirmEmail } from '../email/confirmation.ts';
import { emailReplacedLetter } from '../email/email.mails.ts';
import { sendVerification, storeEmail } from '../email/email.service.ts';
import { deleteLinksOf } from '../email/links.queries.ts';
import { awaitsFirstPassword, sendPasswordLink } from '../passwords/password-link.ts';
import { updateUser } from '../users/users.queries.ts';
import { nameProblems, takingNames } from '../users/users.service.ts';
import { actOn, type Operator, recordDeed } from './operator.ts';

/**
 * The old mailbox is told, and cannot undo it: the reason for the change may be that somebody else
 * reads that mailbox now.
 */
async function moveMailbox(tx: Transaction, user: User, email: string): Promise<User> {
  await deleteLinksOf(tx.db, user.id, ['undo_email_change']);
  if (user.emailVerified) await queueMail(tx, emailReplacedLetter(user, email));
  return storeEmail(tx, user, email);
}

async function respell(tx: Transaction, user: User, email: string): Promise<User> {
  await updateUser(tx.db, user.id, { email, pendingEmail: null });
  return { ...user, email };
}

/** Sets a user's email at once. Returns false if there was nothing to change. */
export async function setEmail(
  ctx: Context,
  by: Operator,
  id: string,
  input: NewEmail,
): Promise<boolean> {
  const email = input.email.trim();
  assertValid(await nameProblems(ctx, { email }, id));
  return takingNames(ctx, { email }, id, () =>
    actOn(ctx, by, id, async (tx, before) => {
      const isChanged = email !== before.email;
      if (!isChanged && (before.emailVerified || !input.emailVerified)) return false;
      const isMove = !isSameMailbox(email, before.email);
      const user = await (isMove ? moveMailbox : respell)(tx, before, email);
      if (input.emailVerified) await confirmEmail(tx, user, { mailbox: email, isChange: true });
      await recordDeed(tx, by, user, isChanged ? 'email_changed' : 'email_verified', { email });

      if (!isMove || !user.enabled) return true;
      if (await awaitsFirstPassword(tx, user)) await sendPasswordLink(tx, user);
      else if (!input.emailVerified && tx.config.emailVerification !== 'off') {
        await sendVerification(tx, id, email);
      }
      return true;
    }),
  );
}
