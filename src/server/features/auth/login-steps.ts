import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import type { ApiError } from '../../shared/errors.ts';
import type { Evidence } from '../sessions/evidence.ts';
import type { Browser } from './browser.ts';

/** A login between its first factor and its session. */
export interface Login extends Evidence {
  user: User;
  browser: Browser;
  /** The first factor, as the activity list names it. */
  label: string;
  /** The user has just been created, so the login is not announced. */
  isSignUp?: boolean;
}

/**
 * An extra step, such as a TOTP code, that a feature can require before a login gets its session.
 */
export interface LoginStep {
  /** Whether the login still needs this step. Called with the user locked, and after every step. */
  isDue: (tx: Transaction, login: Login) => boolean | Promise<boolean>;
  /** The error that asks for the step. The client sends `challenge` back to the feature's route. */
  refusal: (challenge: string, user: User, ctx: Context) => ApiError | Promise<ApiError>;
  /** How long the login may wait here, if not ten minutes. */
  lifetime?: (ctx: Context, user: User) => Promise<number | undefined>;
  /** True if a sign-up's reply hands out the challenge, so that the step can follow at once. */
  followsSignUp?: boolean;
}

declare module '../../shared/feature.ts' {
  interface Feature {
    loginStep?: LoginStep;
  }
}

/** In the order of the list of features. */
export async function listDueSteps(tx: Transaction, login: Login): Promise<LoginStep[]> {
  const due: LoginStep[] = [];
  for (const { loginStep } of await tx.features()) {
    if (loginStep && (await loginStep.isDue(tx, login))) due.push(loginStep);
  }
  return due;
}
