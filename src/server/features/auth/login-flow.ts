// Every login passes through here, including the one after a sign-up. It begins with a first
// factor, then waits at each step that a feature requires, and becomes a session when no step is
// left.
import type { LoginMethod } from '../../../contract/sessions.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { hasLoggedInFrom } from '../activity/activity.queries.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { type Evidence, hasTwoFactors } from '../sessions/evidence.ts';
import { type NewSession, startSession } from '../sessions/sessions.service.ts';
import { lockUser } from '../users/users.queries.ts';
import { discreetNewDeviceLetter, newDeviceLetter } from './auth.mails.ts';
import { type Browser, getMark } from './browser.ts';
import { mustUseTwoFactors } from './factor-policy.ts';
import { listDueSteps, type Login, type LoginStep } from './login-steps.ts';
import { suspendLogin } from './pending-logins.ts';
import { oneFactorSession } from './second-factors.ts';

/** A login that waits at a step under a secret challenge. `refusal` is the error that says so. */
export interface WaitingLogin {
  step: LoginStep;
  challenge: string;
  refusal: ApiError;
}

export type LoginOutcome = { session: NewSession } | WaitingLogin;

export interface FirstFactor extends Evidence {
  /** For the activity list, as in `password` or `Google`. */
  label: string;
  /** Runs with the user locked, and throws if the factor is no longer valid. */
  recheck?: (tx: Transaction) => Promise<void>;
}

export const badCredentials = (): ApiError =>
  new ApiError(401, 'bad_credentials', 'Bad credentials');

/**
 * Locks the user's row, and refuses the login if the password was changed or the user deactivated
 * while the first factor was being checked.
 */
export async function lockLoginUser(tx: Transaction, proven: User): Promise<User> {
  const user = await lockUser(tx, proven.id);
  if (!user.enabled || user.passwordHash !== proven.passwordHash) throw badCredentials();
  return user;
}

async function announceLogin(tx: Transaction, login: Login): Promise<void> {
  const { user, browser, label } = login;
  const isKnown = getMark(tx, browser, user) ?? (await hasLoggedInFrom(tx.db, user.id, browser));
  const isInDoubt = !user.emailVerified && tx.config.emailVerification !== 'off';
  const letter = isInDoubt ? discreetNewDeviceLetter : newDeviceLetter;
  if (!isKnown) await queueMail(tx, letter(user, browser, tx.clock.now()));
  const [method] = login.methods;
  const provider = label === method ? undefined : label;
  await recordEvent(tx, user.id, 'login_succeeded', browser, { method, provider });
}

/**
 * Starts the session without asking for the steps that are due, which `advanceLogin` does. It still
 * refuses a login that lacks a required second factor, since forks reach it through `completeLogin`.
 */
export async function openSession(tx: Transaction, login: Login): Promise<NewSession> {
  const { user, browser } = login;
  if (mustUseTwoFactors(tx, user) && !hasTwoFactors(login)) throw await oneFactorSession(tx, user);
  if (!login.isSignUp) await announceLogin(tx, login);
  return startSession(tx, user, browser, login);
}

export async function waitAt(
  tx: Transaction,
  login: Login,
  step: LoginStep,
): Promise<WaitingLogin> {
  const challenge = await suspendLogin(tx, login, await step.lifetime?.(tx, login.user));
  return { step, challenge, refusal: await step.refusal(challenge, login.user, tx) };
}

/**
 * Suspends the login at the first step that it still needs, or starts its session if there is none.
 * The user's row must be locked.
 */
export async function advanceLogin(tx: Transaction, login: Login): Promise<LoginOutcome> {
  const [step] = await listDueSteps(tx, login);
  if (!step) return { session: await openSession(tx, login) };
  return waitAt(tx, login, step);
}

/** Goes on with a login that has just passed `method` at a step. */
export const advanceWith = (
  tx: Transaction,
  login: Login,
  method: LoginMethod,
): Promise<LoginOutcome> =>
  advanceLogin(tx, {
    ...login,
    // One method, passed twice, is still one factor.
    methods: [...new Set([...login.methods, method])],
    provenAt: tx.clock.now(),
  });

/** For a user who has just passed a first factor. Call it outside a transaction. */
export const beginLogin = (
  ctx: Context,
  proven: User,
  { recheck, ...factor }: FirstFactor,
  browser: Browser,
): Promise<LoginOutcome> =>
  transact(ctx, async (tx) => {
    const user = await lockLoginUser(tx, proven);
    await recheck?.(tx);
    return advanceLogin(tx, { ...factor, user, browser });
  });

/**
 * Returns the session. If the login waits at a step, throws that step's error with the challenge.
 */
export function requireSession(outcome: LoginOutcome): NewSession {
  if ('session' in outcome) return outcome.session;
  throw outcome.refusal;
}
