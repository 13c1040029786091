import type { EmailCorrection } from '../../../contract/email.ts';
import { type Context, transact } from '../../shared/context.ts';
import { assertValid } from '../../shared/form-errors.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import type { Browser } from '../auth/browser.ts';
import { listDueSteps } from '../auth/login-steps.ts';
import { loginExpired, requirePendingLogin, resumeLogin } from '../auth/pending-logins.ts';
import { byUser, causedBy } from '../events/cause.ts';
import { nameProblems, takingNames } from '../users/users.service.ts';
import { confirmationStep } from './confirmation-step.ts';
import { replaceEmail, sendVerification, verificationsTo } from './email.service.ts';
import { dropPendingEmail } from './pending-email.ts';

const correctionsByUser = limit('email corrections', 10, HOUR);

/** For a login that waits for its email to be confirmed: sets that email, and mails it a link. */
export async function correctEmail(
  ctx: Context,
  { challenge, email }: EmailCorrection,
  browser: Browser,
): Promise<void> {
  const pending = await requirePendingLogin(ctx, challenge);
  await spend(ctx, correctionsByUser(pending.userId));
  assertValid(await nameProblems(ctx, { email }, pending.userId));
  await spend(ctx, verificationsTo(email));
  await takingNames(ctx, { email }, pending.userId, () =>
    transact(ctx, async (tx) => {
      const login = await resumeLogin(tx, pending, browser);
      const { user } = login;
      const steps = await listDueSteps(tx, login);
      if (!steps.includes(confirmationStep)) throw loginExpired();
      // Changing the email requires a full login, so every other step must be passed first.
      const other = steps.find((step) => step !== confirmationStep);
      if (other) throw await other.refusal(challenge, user, tx);

      if (!isSameMailbox(email, user.email)) await replaceEmail(tx, user, email, browser);
      else await dropPendingEmail(causedBy(tx, byUser(user.id, browser)), user);
      await sendVerification(tx, user.id, email);
    }),
  );
}
