import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { MINUTE } from '../../shared/time.ts';
import { hasLoggedInFrom } from '../activity/activity.queries.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { deleteSessionBySecret } from '../sessions/sessions.queries.ts';
import { type NewSession, startSession } from '../sessions/sessions.service.ts';
import { getAuthenticator } from '../totp/totp.queries.ts';
import { listTrustedDevices } from '../totp/trust.queries.ts';
import { lockUser } from '../users/users.queries.ts';
import { newDeviceLetter } from './auth.mails.ts';
import { type Browser, getMark, holdsTrust } from './browser.ts';
import { insertPendingLogin } from './pending-logins.queries.ts';

const TIME_FOR_SECOND_STEP = 10 * MINUTE;

export const badCredentials = (): ApiError =>
  new ApiError(401, 'bad_credentials', 'Bad credentials');

/** A reset or a deactivation that came while the proof was being checked must win. */
export async function lockProvenUser(tx: Transaction, proven: User): Promise<User> {
  const user = await lockUser(tx, proven.id);
  if (!user.enabled || user.passwordHash !== proven.passwordHash) throw badCredentials();
  if (tx.config.emailVerification === 'required' && !user.emailVerified) {
    const message = 'Confirm your email address first: we mailed you a link.';
    throw new ApiError(403, 'email_not_verified', message);
  }
  return user;
}

async function warnOfNewDevice(tx: Transaction, user: User, browser: Browser): Promise<void> {
  if (getMark(tx, browser, user) ?? (await hasLoggedInFrom(tx.db, user.id, browser))) return;
  await queueMail(tx, newDeviceLetter(user, browser, tx.clock.now()));
}

/** Starts the session of a locked user of whom nothing more is asked. */
export async function completeLogin(
  tx: Transaction,
  user: User,
  method: string,
  browser: Browser,
): Promise<NewSession> {
  if (browser.sessionSecret)
    await deleteSessionBySecret(tx.db, user.id, hashSecret(browser.sessionSecret));
  await warnOfNewDevice(tx, user, browser);
  await recordEvent(tx, user.id, 'login_succeeded', browser, method);
  return startSession(tx, user, browser);
}

async function needsSecondStep(ctx: Context, user: User, browser: Browser): Promise<boolean> {
  if (!(await getAuthenticator(ctx.db, user.id))) return false;
  const devices = await listTrustedDevices(ctx.db, user.id, ctx.clock.now());
  return !devices.some((device) => holdsTrust(browser, device));
}

/** The refusal for a login that is half done. Its `challenge` stands for the first factor. */
const secondFactorRequired = (challenge: string): ApiError =>
  new ApiError(401, 'second_factor_required', 'Enter the code from your authenticator app.', {
    details: { challenge },
  });

async function startSecondStep(tx: Transaction, user: User, method: string): Promise<string> {
  const challenge = newSecret();
  await insertPendingLogin(tx.db, {
    challengeHash: hashSecret(challenge),
    userId: user.id,
    method,
    expiresAt: tx.clock.now() + TIME_FOR_SECOND_STEP,
  });
  return challenge;
}

/**
 * Takes in a user who has shown one factor, by whatever `method`. It starts their session, or
 * throws the 401 that asks for a code. Call it outside a transaction. `recheck` runs with the user
 * locked, and throws if the factor no longer holds.
 */
export async function passFirstFactor(
  ctx: Context,
  proven: User,
  method: string,
  browser: Browser,
  recheck?: (tx: Transaction) => Promise<void>,
): Promise<NewSession> {
  const isEnough = !(await needsSecondStep(ctx, proven, browser));
  const outcome = await transact(ctx, async (tx) => {
    const user = await lockProvenUser(tx, proven);
    await recheck?.(tx);
    return isEnough ? completeLogin(tx, user, method, browser) : startSecondStep(tx, user, method);
  });
  if (typeof outcome === 'string') throw secondFactorRequired(outcome);
  return outcome;
}
