// The second factor as part of a proof. It comes with the request that it confirms and is not noted
// in the session, so somebody who has stolen the session gains nothing when its owner gives one.
import type { ProofFactors } from '../../../contract/auth.ts';
import type { ProofInput } from '../../../contract/passwords.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { isEnforced, listSecondFactors, type SecondFactor } from './second-factors.ts';

/** A proof takes a second factor if the user's login does, and then accepts the same ones. */
async function listAccepted(ctx: Context, user: User): Promise<SecondFactor[]> {
  const factors = await listSecondFactors(ctx, user);
  return factors.some((factor) => isEnforced(ctx, user, factor)) ? factors : [];
}

export async function getProofFactors(ctx: Context, user: User): Promise<ProofFactors> {
  const kinds = (await listAccepted(ctx, user)).map(({ kind }) => kind);
  return {
    ...(kinds.includes('app') && { needsCode: true }),
    ...(kinds.includes('passkey') && { needsPasskey: true }),
  };
}

/** Call it after the password's check, so that a session alone cannot use up the limits on codes. */
export async function requireProofFactor(
  ctx: Context,
  actor: Actor,
  input: ProofInput,
  visit: Visit,
): Promise<void> {
  const accepted = await listAccepted(ctx, actor);
  const offered = input.passkey ? 'passkey' : 'app';
  const factor = accepted.find(({ kind }) => kind === offered) ?? accepted[0];
  await factor?.checkProof(ctx, actor, input, visit);
}
