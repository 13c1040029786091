import type { LoginInput } from '../../../contract/auth.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limitGuesses } from '../../shared/rate-limits.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { hasLoggedInFrom } from '../activity/activity.queries.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { deleteSessionBySecret } from '../sessions/sessions.queries.ts';
import { type NewSession, startSession } from '../sessions/sessions.service.ts';
import { getUser, getUserByLogin, lockUser, replacePasswordHash } from '../users/users.queries.ts';
import { newDeviceLetter } from './auth.mails.ts';
import { type Browser, getMark } from './browser.ts';
import { hashPassword, isOutdated, verifyPassword } from './hashing.ts';
import { loginAllowances } from './login-limits.ts';

const badCredentials = (): ApiError => new ApiError(401, 'bad_credentials', 'Bad credentials');

/** An unknown name takes the same steps as a wrong password, and so the same time. */
async function checkPassword(
  ctx: Context,
  { username, password }: LoginInput,
  browser: Browser,
): Promise<User> {
  const user = await getUserByLogin(ctx.db, username);
  const allowances = await loginAllowances(ctx, username, user, browser);
  const check = async (): Promise<boolean> =>
    (await verifyPassword(user?.passwordHash, password)) && user?.enabled === true;
  if ((await limitGuesses(ctx, allowances, check)) && user) return user;
  await recordEvent(ctx, user?.id ?? null, 'login_failed', browser);
  throw badCredentials();
}

/** Brings an imported hash up to Argon2id, and gives the user with it. */
async function upgradeHash(ctx: Context, user: User, password: string): Promise<User> {
  if (!user.passwordHash || !isOutdated(user.passwordHash)) return user;
  const passwordHash = await hashPassword(password);
  if (await replacePasswordHash(ctx.db, user, passwordHash)) return { ...user, passwordHash };
  // Another login got there first, or the password was changed meanwhile.
  const current = await getUser(ctx.db, user.id);
  if (current && (await verifyPassword(current.passwordHash, password))) return current;
  throw badCredentials();
}

async function warnOfNewDevice(tx: Transaction, user: User, browser: Browser): Promise<void> {
  if (getMark(tx, browser, user) ?? (await hasLoggedInFrom(tx.db, user.id, browser))) return;
  await queueMail(tx, newDeviceLetter(user, browser, tx.clock.now()));
}

/** Starts the session of a user who has proved who they are, by whatever `method`. */
export function completeLogin(
  ctx: Context,
  proven: User,
  method: string,
  browser: Browser,
): Promise<NewSession> {
  return transact(ctx, async (tx) => {
    // A reset or a deactivation that came while the proof was being checked must win.
    const user = await lockUser(tx, proven.id);
    if (!user.enabled || user.passwordHash !== proven.passwordHash) throw badCredentials();
    if (tx.config.emailVerification === 'required' && !user.emailVerified) {
      throw new ApiError(
        403,
        'email_not_verified',
        'Confirm your email address first: we mailed you a link.',
      );
    }
    if (browser.sessionSecret)
      await deleteSessionBySecret(tx.db, user.id, hashSecret(browser.sessionSecret));
    await warnOfNewDevice(tx, user, browser);
    await recordEvent(tx, user.id, 'login_succeeded', browser, method);
    return startSession(tx, user, browser);
  });
}

export async function logIn(
  ctx: Context,
  input: LoginInput,
  browser: Browser,
): Promise<NewSession> {
  const user = await upgradeHash(ctx, await checkPassword(ctx, input, browser), input.password);
  return completeLogin(ctx, user, 'password', browser);
}
