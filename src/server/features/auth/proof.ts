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

/**
 * Re-authenticates the caller: by the current password or, for a user who has none, by a login
 * within the last ten minutes. A wrong password is returned as a form problem, so that it can be
 * reported together with those of other fields.
 */
export async function proofProblems(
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

/** Like `proofProblems`, but throws. It is for routes whose body has only `current_password`. */
export async function requireProof(
  ctx: Context,
  request: FastifyRequest<{ Body: ProofInput }>,
): Promise<void> {
  const { actor, body } = request;
  assertValid(await proofProblems(ctx, actor, body.current_password, visitOf(request)));
}
