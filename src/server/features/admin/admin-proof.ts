import type { FastifyRequest } from 'fastify';
import type { AdminProof, AdminProofInput, AdminProofNeeds } from '../../../contract/admin.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { type Instant, MINUTE, timestamp } from '../../shared/time.ts';
import { getProofFactors, requireProofFactor } from '../auth/proof-factors.ts';
import { firstFactorProblems, proofNeeded } from '../auth/proof.ts';

const LIFETIME = 10 * MINUTE;

/**
 * A proof is returned to the caller and is not noted in the session, so somebody who has stolen the
 * session gains nothing when its owner gives proof.
 */
const sign = ({ vault }: Context, admin: Actor, expiresAt: Instant): string =>
  `${expiresAt}.${vault.digest('admin proof', admin.sessionId, admin.passwordHash ?? '', `${expiresAt}`)}`;

export const adminProofNeeds = async (ctx: Context, admin: Actor): Promise<AdminProofNeeds> => ({
  needs: proofNeeded(ctx, admin),
  needsCode: false,
  ...(await getProofFactors(ctx, admin)),
});

export async function issueAdminProof(
  ctx: Context,
  admin: Actor,
  input: AdminProofInput,
  visit: Visit,
): Promise<AdminProof> {
  assertValid(await firstFactorProblems(ctx, admin, input.current_password, visit));
  await requireProofFactor(ctx, admin, input, visit);
  const expiresAt = ctx.clock.now() + LIFETIME;
  return { proof: sign(ctx, admin, expiresAt), expiresAt: timestamp(expiresAt) };
}

function hasProof(ctx: Context, { actor, headers }: FastifyRequest): boolean {
  const proof = String(headers['admin-proof']);
  const expiresAt = Number(proof.split('.')[0]);
  // Hashes are compared, so that the time taken says nothing about the right value.
  return (
    expiresAt > ctx.clock.now() && hashSecret(proof) === hashSecret(sign(ctx, actor, expiresAt))
  );
}

/** For a change that gives somebody power. An API key needs no proof. */
export function requireAdminProof(ctx: Context, request: FastifyRequest): void {
  if (request.apiKey || hasProof(ctx, request)) return;
  const message =
    'Confirm that it is you: get a proof from /api/admin/proof, and send it as the Admin-Proof header.';
  throw new ApiError(403, 'proof_required', message);
}

/** For a change that gives no power by itself, but that an unattended browser must not make. */
export function requireRecentLogin(ctx: Context, request: FastifyRequest): void {
  const provenAt = request.apiKey ? undefined : request.actor.provenAt;
  if (!provenAt || ctx.clock.now() - provenAt > LIFETIME) requireAdminProof(ctx, request);
}
