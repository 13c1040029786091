import type { LoginMethod } from '../../../contract/sessions.ts';
import type { SecondFactorInput } from '../../../contract/totp.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid, BLANK } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { type Allowance, limit, limitGuesses } from '../../shared/rate-limits.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockActor } from '../auth/authenticate.ts';
import { type Browser, holdsTrust } from '../auth/browser.ts';
import { mustUseTwoFactors } from '../auth/factor-policy.ts';
import { advanceWith, type LoginOutcome, requireSession } from '../auth/login-flow.ts';
import type { LoginStep } from '../auth/login-steps.ts';
import { deletePendingLogin, type PendingLogin } from '../auth/pending-logins.queries.ts';
import { requirePendingLogin, resumeLogin } from '../auth/pending-logins.ts';
import { secondFactorRequired } from '../auth/second-factors.ts';
import { hasTwoFactors } from '../sessions/evidence.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { isAppCode, normalizeCode } from './codes.ts';
import { spendRecoveryCode } from './recovery.service.ts';
import { getAuthenticator } from './totp.queries.ts';
import { spendAppCode } from './totp.service.ts';
import { listTrustedDevices } from './trust.queries.ts';
import { trustDevice } from './trust.service.ts';

interface Passed {
  outcome: LoginOutcome;
  trustSecret?: string;
}

const appCodes = limit('app codes', 10, 15 * MINUTE);
const appCodesDaily = limit('app codes in a day', 30, DAY);
const recoveryCodes = limit('recovery codes', 10, 15 * MINUTE);

/** The two kinds have separate limits, so that guessing app codes does not lock recovery codes. */
const allowancesFor = (userId: string, code: string): Allowance[] =>
  isAppCode(code) ? [appCodes(userId), appCodesDaily(userId)] : [recoveryCodes(userId)];

/** A trusted device is only a cookie, so it does not stand in for a factor that is required. */
export const codeStep: LoginStep = {
  async isDue(tx, login) {
    const { user, browser } = login;
    if (hasTwoFactors(login) || !(await getAuthenticator(tx.db, user.id))) return false;
    if (mustUseTwoFactors(tx, user)) return true;
    const devices = await listTrustedDevices(tx.db, user.id, tx.clock.now());
    return !devices.some((device) => holdsTrust(browser, device));
  },
  refusal: (challenge, user, ctx) => secondFactorRequired(ctx, user, challenge),
};

const WRONG_CODE = 'This code is wrong, or was already used.';

function wrongCode(): ApiError {
  const details = { children: { code: { errors: [WRONG_CODE] } } };
  return new ApiError(401, 'wrong_code', WRONG_CODE, { details });
}

/** Uses up an app code or a recovery code, and returns which it was. A wrong one is recorded. */
async function spendCode(
  tx: Transaction,
  user: User,
  code: string,
  visit: Visit,
): Promise<LoginMethod | undefined> {
  const [method, spend] = isAppCode(code)
    ? (['app_code', spendAppCode] as const)
    : (['recovery_code', spendRecoveryCode] as const);
  if (await spend(tx, user, code, visit)) return method;
  await recordEvent(tx, user.id, 'second_factor_failed', visit);
  return undefined;
}

async function tryCode(
  tx: Transaction,
  pending: PendingLogin,
  input: SecondFactorInput,
  browser: Browser,
): Promise<Passed | undefined> {
  const login = await resumeLogin(tx, pending, browser);
  const { user } = login;
  const method = await spendCode(tx, user, input.code, browser);
  if (!method) return undefined;
  await deletePendingLogin(tx.db, pending.challengeHash);
  const trusts = input.trustDevice && !mustUseTwoFactors(tx, user);
  const trustSecret = trusts ? await trustDevice(tx, user, browser) : undefined;
  return { trustSecret, outcome: await advanceWith(tx, login, method) };
}

export async function answerCodeStep(
  ctx: Context,
  input: SecondFactorInput,
  browser: Browser,
): Promise<Passed> {
  const pending = await requirePendingLogin(ctx, input.challenge);
  const code = normalizeCode(input.code);
  assertValid({ code: code ? [] : [BLANK] });
  const passed = await limitGuesses(ctx, allowancesFor(pending.userId, code), () =>
    transact(ctx, (tx) => tryCode(tx, pending, { ...input, code }, browser)),
  );
  if (!passed) throw wrongCode();
  return passed;
}

/** Asks a signed-in user for their second factor again. A wrong code is a form error. */
export async function requireCode(
  ctx: Context,
  actor: Actor,
  typed: string,
  visit: Visit,
): Promise<void> {
  const code = normalizeCode(typed);
  assertValid({ code: code ? [] : [BLANK] });
  const method = await limitGuesses(ctx, allowancesFor(actor.id, code), () =>
    transact(ctx, async (tx) => spendCode(tx, await lockActor(tx, actor), code, visit)),
  );
  assertValid({ code: method ? [] : [WRONG_CODE] });
}

/** @public @deprecated Use `answerCodeStep` and `requireSession`. */
export async function passSecondFactor(
  ctx: Context,
  input: SecondFactorInput,
  browser: Browser,
): Promise<{ session: NewSession; trustSecret?: string }> {
  const { outcome, trustSecret } = await answerCodeStep(ctx, input, browser);
  return { session: requireSession(outcome), trustSecret };
}
