import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { MINUTE } from '../../shared/time.ts';
import { evidenceColumns, evidenceOf } from '../sessions/evidence.ts';
import { lockUser } from '../users/users.queries.ts';
import type { Browser } from './browser.ts';
import type { Login } from './login-steps.ts';
import {
  getPendingLogin,
  insertPendingLogin,
  type PendingLogin,
} from './pending-logins.queries.ts';

const TIME_FOR_A_STEP = 10 * MINUTE;

export const loginExpired = (): ApiError =>
  new ApiError(401, 'invalid_challenge', 'This login has expired. Please start again.');

/** Stores a login that waits at a step, and returns the challenge that resumes it. */
export async function suspendLogin(
  tx: Transaction,
  login: Login,
  lifetime = TIME_FOR_A_STEP,
): Promise<string> {
  const challenge = newSecret();
  await insertPendingLogin(tx.db, {
    challengeHash: hashSecret(challenge),
    userId: login.user.id,
    method: login.label,
    ...evidenceColumns(login),
    expiresAt: tx.clock.now() + lifetime,
  });
  return challenge;
}

export async function requirePendingLogin(ctx: Context, challenge: string): Promise<PendingLogin> {
  const pending = await getPendingLogin(ctx.db, hashSecret(challenge), ctx.clock.now());
  if (!pending) throw loginExpired();
  return pending;
}

/** Locks the user of a pending login, and returns the login with the user's current data. */
export async function resumeLogin(
  tx: Transaction,
  pending: PendingLogin,
  browser: Browser,
): Promise<Login> {
  const user = await lockUser(tx, pending.userId);
  // While this waited for the lock, the login may have been completed or voided.
  const isWaiting = await getPendingLogin(tx.db, pending.challengeHash, tx.clock.now());
  if (!isWaiting || !user.enabled) throw loginExpired();
  return { ...evidenceOf(pending), user, browser, label: pending.method };
}
