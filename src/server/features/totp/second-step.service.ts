import type { SecondFactorInput } from '../../../contract/totp.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid, BLANK } from '../../shared/form-errors.ts';
import { type Allowance, limit, limitGuesses } from '../../shared/rate-limits.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import type { Browser } from '../auth/browser.ts';
import { completeLogin } from '../auth/login.ts';
import {
  deletePendingLogin,
  getPendingLogin,
  type PendingLogin,
} from '../auth/pending-logins.queries.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { lockUser } from '../users/users.queries.ts';
import { isAppCode, normalizeCode } from './codes.ts';
import { spendRecoveryCode } from './recovery.service.ts';
import { spendAppCode } from './totp.service.ts';
import { trustDevice } from './trust.service.ts';

interface Passed {
  session: NewSession;
  trustSecret?: string;
}

const appCodes = limit('app codes', 10, 15 * MINUTE);
const appCodesDaily = limit('app codes in a day', 30, DAY);
const recoveryCodes = limit('recovery codes', 10, 15 * MINUTE);

/** Apart, so that whoever guesses at the app's codes does not lock the recovery codes too. */
const allowancesFor = (userId: string, code: string): Allowance[] =>
  isAppCode(code) ? [appCodes(userId), appCodesDaily(userId)] : [recoveryCodes(userId)];

const expired = (): ApiError =>
  new ApiError(401, 'invalid_challenge', 'This login has expired. Please start again.');

function wrongCode(): ApiError {
  const message = 'This code is wrong, or was already used.';
  const details = { children: { code: { errors: [message] } } };
  return new ApiError(401, 'wrong_code', message, { details });
}

async function requirePendingLogin(ctx: Context, challengeHash: string): Promise<PendingLogin> {
  const login = await getPendingLogin(ctx.db, challengeHash, ctx.clock.now());
  if (!login) throw expired();
  return login;
}

async function tryCode(
  tx: Transaction,
  { userId, challengeHash, method }: PendingLogin,
  input: SecondFactorInput,
  browser: Browser,
): Promise<Passed | undefined> {
  const user = await lockUser(tx, userId);
  // While this waited for the lock, the login may have been completed or voided.
  await requirePendingLogin(tx, challengeHash);
  if (!user.enabled) throw expired();
  const spendCode = isAppCode(input.code) ? spendAppCode : spendRecoveryCode;
  if (!(await spendCode(tx, user, input.code, browser))) {
    await recordEvent(tx, userId, 'second_factor_failed', browser);
    return undefined;
  }
  await deletePendingLogin(tx.db, challengeHash);
  const trustSecret = input.trustDevice ? await trustDevice(tx, user, browser) : undefined;
  return { trustSecret, session: await completeLogin(tx, user, method, browser) };
}

export async function passSecondFactor(
  ctx: Context,
  input: SecondFactorInput,
  browser: Browser,
): Promise<Passed> {
  const login = await requirePendingLogin(ctx, hashSecret(input.challenge));
  const code = normalizeCode(input.code);
  assertValid({ code: code ? [] : [BLANK] });
  const passed = await limitGuesses(ctx, allowancesFor(login.userId, code), () =>
    transact(ctx, (tx) => tryCode(tx, login, { ...input, code }, browser)),
  );
  if (!passed) throw wrongCode();
  return passed;
}
