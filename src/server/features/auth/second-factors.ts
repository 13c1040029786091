import type { ProofInput } from '../../../contract/passwords.ts';
import type { FactorKind, SecondStepOptions } from '../../../contract/second-factor.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, unauthorized } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import type { Instant } from '../../shared/time.ts';
import { mustUseTwoFactors } from './factor-policy.ts';

/** A feature's second factor. The user's row is locked for `reset` and `restore`. */
export interface SecondFactor {
  kind: FactorKind;
  /** True if having it adds no step to a login, unless the user must use two factors. */
  onlyIfRequired?: boolean;
  isSet: (ctx: Context, user: User) => Promise<boolean>;
  /** Uses up the answer in a proof. Throws a form error if it is missing or wrong. */
  checkProof: (ctx: Context, actor: Actor, input: ProofInput, visit: Visit) => Promise<void>;
  /** Removes it for an operator, because the user has lost it. */
  reset: (tx: Transaction, user: User, visit: Visit) => Promise<void>;
  /**
   * Restores the factor to its state at `at`. If that changes it, returns a sentence for the mail.
   */
  restore?: (tx: Transaction, user: User, at: Instant, visit: Visit) => Promise<string | undefined>;
}

declare module '../../shared/feature.ts' {
  interface Feature {
    secondFactor?: SecondFactor;
  }
}

/** Everything with which the user could answer a second step. */
export async function listSecondFactors(ctx: Context, user: User): Promise<SecondFactor[]> {
  const factors: SecondFactor[] = [];
  for (const { secondFactor } of await ctx.features()) {
    if (secondFactor && (await secondFactor.isSet(ctx, user))) factors.push(secondFactor);
  }
  return factors;
}

export const canAnswerSecondStep = async (ctx: Context, user: User): Promise<boolean> =>
  (await listSecondFactors(ctx, user)).length > 0;

/** Whether the factor stands between the user's password and a session. */
export const isEnforced = (ctx: Context, user: User, factor: SecondFactor): boolean =>
  !factor.onlyIfRequired || mustUseTwoFactors(ctx, user);

export const listEnforcedFactors = async (ctx: Context, user: User): Promise<SecondFactor[]> =>
  (await listSecondFactors(ctx, user)).filter((factor) => isEnforced(ctx, user, factor));

export const hasSecondFactor = async (ctx: Context, user: User): Promise<boolean> =>
  (await listEnforcedFactors(ctx, user)).length > 0;

/**
 * Throws if the user must use two factors and has no second one left. Call it after deleting one,
 * in the same transaction and with the user locked, so that the error rolls the deletion back.
 */
export async function requireFactorLeft(tx: Transaction, user: User): Promise<void> {
  if (!mustUseTwoFactors(tx, user) || (await canAnswerSecondStep(tx, user))) return;
  const message = 'Two-step login is required. Add a passkey or an authenticator app first.';
  throw new ApiError(409, 'last_second_factor', message);
}

/** Asks a waiting login for one of the user's second factors. */
export async function secondFactorRequired(
  ctx: Context,
  user: User,
  challenge: string,
  isRequired = mustUseTwoFactors(ctx, user),
): Promise<ApiError> {
  const factors = (await listSecondFactors(ctx, user)).map(({ kind }) => kind);
  const options: SecondStepOptions = {
    factors: factors.includes('passkey') ? factors : undefined,
    required: isRequired || undefined,
  };
  const message = factors.includes('app')
    ? 'Enter the code from your authenticator app.'
    : 'Confirm this login with your passkey.';
  return new ApiError(401, 'second_factor_required', message, {
    details: { challenge, ...options },
  });
}

/**
 * Refuses a session that lacks a required second factor. The error has no challenge, or the thief
 * of such a session could set up a factor of their own.
 */
export async function oneFactorSession(ctx: Context, user: User): Promise<ApiError> {
  const hasOne = await canAnswerSecondStep(ctx, user);
  const type = hasOne ? 'second_factor_required' : 'second_factor_setup_required';
  return unauthorized(type, 'Two-step login is now required. Please log in again.');
}
