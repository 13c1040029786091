import type { Context } from '../../../shared/context.ts';
import { SECOND } from '../../../shared/time.ts';
import { lifetimeEndOf } from '../../sessions/lifetime.ts';
import { getSession } from '../../sessions/sessions.queries.ts';
import { getGrant } from '../grants.queries.ts';

/** A JWT cannot be revoked, so one that is tied to a session must expire with it at the latest. */
export async function jwtExpiryOf(
  { config, db, clock }: Context,
  token: object,
  exp: number,
): Promise<number> {
  const grant = 'grantId' in token ? await getGrant(db, String(token.grantId), clock.now()) : null;
  const session = grant?.sessionId && (await getSession(db, grant.sessionId));
  if (!session) return exp;
  return Math.min(exp, Math.floor(lifetimeEndOf(config, session.createdAt) / SECOND));
}
