// The released way to add a login method, kept for forks. New code uses `login-flow.ts`.
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import type { Browser } from './browser.ts';
import {
  beginLogin,
  type FirstFactor,
  lockLoginUser,
  openSession,
  requireSession,
} from './login-flow.ts';
import { emailNotVerified, mustConfirmEmail } from './required-email.ts';

/** @public */
export { badCredentials } from './login-flow.ts';

const factorOf = ({ clock }: Context, label: string): FirstFactor => ({
  label,
  methods: ['other'],
  provenAt: clock.now(),
});

/** @public @deprecated Use `beginLogin`. */
export async function lockProvenUser(tx: Transaction, proven: User): Promise<User> {
  const user = await lockLoginUser(tx, proven);
  if (mustConfirmEmail(tx, user)) throw emailNotVerified();
  return user;
}

/** @public @deprecated Use `advanceLogin`, which asks for the steps that are due. */
export const completeLogin = (
  tx: Transaction,
  user: User,
  method: string,
  browser: Browser,
): Promise<NewSession> => openSession(tx, { ...factorOf(tx, method), user, browser });

/** @public @deprecated Use `beginLogin` and `requireSession`. */
export const passFirstFactor = async (
  ctx: Context,
  proven: User,
  method: string,
  browser: Browser,
  recheck?: FirstFactor['recheck'],
): Promise<NewSession> =>
  requireSession(await beginLogin(ctx, proven, { ...factorOf(ctx, method), recheck }, browser));
