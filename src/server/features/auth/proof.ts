import type { FastifyRequest } from 'fastify';
import type { Proof } from '../../../contract/auth.ts';
import type { ProofInput } from '../../../contract/passwords.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid, type Problems } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { type Visit, visitOf } from '../../shared/http/visit.ts';
import { limit, limitGuesses } from '../../shared/rate-limits.ts';
import { MINUTE } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { verifyPassword } from './hashing.ts';
import { getProofFactors, requireProofFactor } from './proof-factors.ts';
import { hasSecondFactor } from './second-factors.ts';

const FRESH_LOGIN = 10 * MINUTE;
const guessesByUser = limit('current password', 10, 15 * MINUTE);

export function hasFreshLogin({ clock }: Context, actor: Actor): boolean {
  const { provenAt = actor.signedInAt } = actor;
  return provenAt !== null && clock.now() - provenAt <= FRESH_LOGIN;
}

export function proofNeeded(ctx: Context, actor: Actor): Proof['needs'] {
  if (actor.passwordHash !== null) return 'password';
  return hasFreshLogin(ctx, actor) ? 'nothing' : 'fresh_login';
}

/** What a sensitive change would ask of the caller now. */
export const describeProof = async (ctx: Context, actor: Actor): Promise<Proof> => ({
  needs: proofNeeded(ctx, actor),
  ...(ctx.config.strictProof && (await getProofFactors(ctx, actor))),
});

/** Checks the current password or, for a user who has none, that the login is fresh. */
export async function firstFactorProblems(
  ctx: Context,
  actor: Actor,
  password: string,
  visit: Visit,
): Promise<Problems> {
  const needed = proofNeeded(ctx, actor);
  if (needed === 'nothing') return {};
  if (needed === 'fresh_login') {
    throw new ApiError(403, 'fresh_login_required', 'Log in again to confirm that it is you.');
  }
  const check = (): Promise<boolean> => verifyPassword(actor.passwordHash, password, ctx.config);
  if (password !== '') {
    if (await limitGuesses(ctx, [guessesByUser(actor.id)], check)) return {};
    await recordEvent(ctx, actor.id, 'password_check_failed', visit);
  }
  return { current_password: ['This value should be your current password.'] };
}

/**
 * Re-authenticates the caller, under `STRICT_PROOF` with their second factor too. `others` are the
 * problems of the form's other fields. They are reported together with a wrong password, and before
 * a code is used up.
 */
export async function assertProven(
  ctx: Context,
  actor: Actor,
  input: ProofInput,
  visit: Visit,
  others: Problems = {},
): Promise<void> {
  assertValid({
    ...others,
    ...(await firstFactorProblems(ctx, actor, input.current_password, visit)),
  });
  if (ctx.config.strictProof) await requireProofFactor(ctx, actor, input, visit);
}

/** `assertProven`, for a route whose body has nothing else to check. */
export const requireProof = (
  ctx: Context,
  request: FastifyRequest<{ Body: ProofInput }>,
): Promise<void> => assertProven(ctx, request.actor, request.body, visitOf(request));

/**
 * @public @deprecated Use `assertProven`. This takes no second factor, so under `STRICT_PROOF` it
 * refuses every user who has one.
 */
export async function proofProblems(
  ctx: Context,
  actor: Actor,
  password: string,
  visit: Visit,
): Promise<Problems> {
  const problems = await firstFactorProblems(ctx, actor, password, visit);
  if (!ctx.config.strictProof || !(await hasSecondFactor(ctx, actor))) return problems;
  return {
    ...problems,
    '': ['This change needs your second factor, which this form cannot take.'],
  };
}
