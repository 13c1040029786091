import type { ProofInput } from '../../../contract/passwords.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { lockActor } from '../auth/authenticate.ts';
import { getProofFactors } from '../auth/proof-factors.ts';
import { requireSignature } from './signatures.ts';

export const proofScopeOf = ({ sessionId }: Actor): string[] => ['proof', sessionId];

/**
 * With no password, the first factor is a fresh login, which the same passkey may have made. A touch
 * must not then stand in for the app.
 */
export const proofNeedsVerification = async (ctx: Context, actor: Actor): Promise<boolean> =>
  actor.passwordHash === null && (await getProofFactors(ctx, actor)).needsCode === true;

const refused = (message: string): FormError => new FormError({ passkey: [message] });

/** A refusal is a form error, because a 401 would tell the client that its session has ended. */
function rethrowAsFormError(error: unknown): never {
  const isRefusal =
    error instanceof ApiError && ['bad_passkey', 'invalid_challenge'].includes(error.type);
  throw isRefusal ? refused(error.message) : error;
}

export async function checkPasskeyProof(
  ctx: Context,
  actor: Actor,
  { passkey }: ProofInput,
  visit: Visit,
): Promise<void> {
  if (!passkey) throw refused('Confirm this change with your passkey.');
  const expected = { scope: proofScopeOf(actor), ownerId: actor.id };
  const { userVerified, spend } = await requireSignature(ctx, passkey, expected, visit).catch(
    rethrowAsFormError,
  );
  if (!userVerified && (await proofNeedsVerification(ctx, actor))) {
    throw refused('This passkey asked for no PIN or fingerprint. Use a code instead.');
  }
  await transact(ctx, async (tx) => {
    await lockActor(tx, actor);
    await spend(tx);
  }).catch(rethrowAsFormError);
}
