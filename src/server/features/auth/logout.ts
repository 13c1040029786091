import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Context } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { endSession, resumeSession } from '../sessions/sessions.service.ts';
import { getTokenSession } from './authenticate.ts';
import { clearPendingLogout } from './pending-logout.ts';
import { clearSessionCookie, getHeldSessions } from './session-cookie.ts';

/**
 * Ends the token's session and every session in the cookies. If one were left, the browser would
 * still be logged in with it.
 */
export async function logOut(
  ctx: Context,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  const visit = visitOf(request);
  async function end(actor: Actor | undefined): Promise<void> {
    if (actor) await endSession(ctx, actor.id, actor.sessionId, 'logged_out', visit);
  }
  const held = await getHeldSessions(ctx, request);
  for (const secret of held.secrets) await end(await resumeSession(ctx, secret, visit));
  await end(await getTokenSession(ctx, request));
  clearSessionCookie(ctx.config, reply, held);
  clearPendingLogout(ctx.config, reply);
}
