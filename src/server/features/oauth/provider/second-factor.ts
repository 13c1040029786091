import type { Context } from '../../../shared/context.ts';
import type { Actor } from '../../../shared/http/api.ts';
import { evidenceOf, hasTwoFactors } from '../../sessions/evidence.ts';
import { getSession } from '../../sessions/sessions.queries.ts';
import type { Client } from '../clients/client.ts';
import { MULTI_FACTOR } from './claims.ts';
import { type Params, wordsOf } from './scopes.ts';

export async function loggedInWithTwoFactors({ db }: Context, actor: Actor): Promise<boolean> {
  const session = await getSession(db, actor.sessionId);
  return session !== undefined && hasTwoFactors(evidenceOf(session));
}

/** The operator can demand a second factor for a client, and the app can for one request. */
export async function lacksSecondFactor(
  ctx: Context,
  actor: Actor,
  client: Client,
  params: Params,
): Promise<boolean> {
  const isDemanded =
    client.requireSecondFactor || wordsOf(params.acr_values).includes(MULTI_FACTOR);
  return isDemanded && !(await loggedInWithTwoFactors(ctx, actor));
}
