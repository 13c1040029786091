import type { LoginInput } from '../../../contract/auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { limitGuesses } from '../../shared/rate-limits.ts';
import { recordEvent } from '../activity/activity.service.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { getUser, getUserByLogin, replacePasswordHash } from '../users/users.queries.ts';
import type { Browser } from './browser.ts';
import { hashPassword, isOutdated, verifyPassword } from './hashing.ts';
import { badCredentials, beginLogin, type LoginOutcome, requireSession } from './login-flow.ts';
import { loginAllowances } from './login-limits.ts';

/** An unknown username takes the same steps as a wrong password, so timing does not reveal it. */
async function checkPassword(
  ctx: Context,
  { username, password }: LoginInput,
  browser: Browser,
): Promise<User> {
  const user = await getUserByLogin(ctx.db, username);
  const allowances = await loginAllowances(ctx, username, user, browser);
  const check = async (): Promise<boolean> =>
    (await verifyPassword(user?.passwordHash, password, ctx.config)) && user?.enabled === true;
  if ((await limitGuesses(ctx, allowances, check)) && user) return user;
  await recordEvent(ctx, user?.id ?? null, 'login_failed', browser);
  throw badCredentials();
}

/** Replaces an outdated hash with a current Argon2id one, and returns the updated user. */
async function upgradeHash(ctx: Context, user: User, password: string): Promise<User> {
  if (!user.passwordHash || !isOutdated(user.passwordHash)) return user;
  const passwordHash = await hashPassword(password, ctx.config);
  if (await replacePasswordHash(ctx.db, user, passwordHash)) return { ...user, passwordHash };
  // Another login got there first, or the password was changed meanwhile.
  const current = await getUser(ctx.db, user.id);
  if (current && (await verifyPassword(current.passwordHash, password, ctx.config))) return current;
  throw badCredentials();
}

export async function beginPasswordLogin(
  ctx: Context,
  input: LoginInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const user = await upgradeHash(ctx, await checkPassword(ctx, input, browser), input.password);
  const provenAt = ctx.clock.now();
  return beginLogin(ctx, user, { label: 'password', methods: ['password'], provenAt }, browser);
}

/** @public @deprecated Use `beginPasswordLogin` and `requireSession`. */
export const logIn = (ctx: Context, input: LoginInput, browser: Browser): Promise<NewSession> =>
  beginPasswordLogin(ctx, input, browser).then(requireSession);
