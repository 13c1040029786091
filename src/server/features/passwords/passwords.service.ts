import type { ChangePasswordInput, ResetPasswordInput } from '../../../contract/passwords.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact, withFeatures } from '../../shared/context.ts';
import { badLink } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import { assertValid } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limit, spendQuietly } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockActor } from '../auth/authenticate.ts';
import { hashNewPassword } from '../auth/new-password.ts';
import { newPasswordProblems } from '../auth/password-rules.ts';
import { assertProven } from '../auth/proof.ts';
import { updateRecoveryState } from '../auth/recovery.queries.ts';
import { recoverByReset } from '../auth/recovery.ts';
import { confirmEmail } from '../email/confirmation.ts';
import { disownLetter } from '../email/email.mails.ts';
import { deleteLinksOf } from '../email/links.queries.ts';
import { issueLink, requireLink, sendDiscreetly, spendLink } from '../email/links.ts';
import { issueDisownLink, speaksForUser } from '../email/unconfirmed.ts';
import { revokeAccess } from '../sessions/sessions.service.ts';
import { deleteTrustedDevicesOf } from '../totp/trust.queries.ts';
import { emitUserUpdated } from '../users/users.events.ts';
import { updateUser } from '../users/users.queries.ts';
import { awaitsFirstPassword } from './password-link.ts';
import { passwordChangedLetter, resetLetter } from './passwords.mails.ts';

const resetsByRecipient = limit('reset mails', 3, HOUR);

/** Stores a new password, and shuts out whoever knew the old one. */
export async function setPassword(
  tx: Transaction,
  user: User,
  passwordHash: string,
  keepSession?: string,
): Promise<void> {
  const isFirst = await awaitsFirstPassword(tx, user);
  await updateUser(tx.db, user.id, { passwordHash, pendingEmail: null });
  await updateRecoveryState(tx.db, user.id, { passwordSetAt: tx.clock.now() });
  await revokeAccess(tx, user.id, { except: keepSession });
  await deleteTrustedDevicesOf(tx.db, user.id);
  await deleteLinksOf(tx.db, user.id, ['reset_password']);
  if (!isFirst) await queueMail(tx, passwordChangedLetter(user));
}

/** Returns the user with their new password. */
export async function changePassword(
  ctx: Context,
  actor: Actor,
  input: ChangePasswordInput,
  visit: Visit,
): Promise<User> {
  const problems = await newPasswordProblems(ctx.config, input.plainPassword);
  await assertProven(ctx, actor, input, visit, problems);
  const passwordHash = await hashNewPassword(ctx, input.plainPassword.first);
  await transact(ctx, async (tx) => {
    await setPassword(tx, await lockActor(tx, actor), passwordHash, actor.sessionId);
    await recordEvent(tx, actor.id, 'password_changed', visit);
  });
  return { ...actor, passwordHash };
}

async function sendReset(tx: Transaction, user: User, visit: Visit): Promise<void> {
  if (!(await spendQuietly(tx, resetsByRecipient(user.emailKey)))) return;
  const disown = await issueDisownLink(tx, user);
  if (user.enabled && (await speaksForUser(tx, user, user.email))) {
    const token = await issueLink(tx, user.id, 'reset_password', user.email);
    await queueMail(tx, resetLetter(user, token, disown));
    await recordEvent(tx, user.id, 'password_reset_requested', visit);
  } else if (disown) {
    await queueMail(tx, disownLetter(user.email, disown));
  }
}

/** This is also how the real owner of an unconfirmed email gets the link to take it back. */
export const requestReset = (ctx: Context, username: string, visit: Visit): Promise<void> =>
  sendDiscreetly(ctx, username, visit, (tx, user) => sendReset(tx, user, visit), {
    evenIfDeactivated: true,
  });

/** Keeps the links that undo an email change, or an intruder could void them with a reset. */
export async function resetPassword(
  ctx: Context,
  features: Feature[],
  input: ResetPasswordInput,
  visit: Visit,
): Promise<void> {
  const link = await requireLink(ctx, 'reset_password', input.token);
  assertValid(await newPasswordProblems(ctx.config, input.plainPassword));
  const passwordHash = await hashNewPassword(ctx, input.plainPassword.first);
  await spendLink(ctx, link, async (tx, user) => {
    if (!(await speaksForUser(tx, user, link.email))) throw badLink();
    await setPassword(tx, user, passwordHash);
    // The reset link was sent to this email, so it confirms the email as a verification link would.
    await confirmEmail(tx, user, { mailbox: link.email });
    await deleteLinksOf(tx.db, user.id, ['verify_email']);
    if (!user.emailVerified) {
      await emitUserUpdated(tx, user, 'email_verified', visit, { email: user.email });
    }
    await recordEvent(tx, user.id, 'password_reset', visit);
    await recoverByReset(withFeatures(tx, features), user, visit);
  });
}
