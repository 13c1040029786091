import type { FastifyRequest } from 'fastify';
import { batched } from '../../db/batched.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, noSession, unauthorized } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { invalidToken } from '../../shared/tokens/tokens.ts';
import { recordUse } from '../sessions/expiry.ts';
import { listActors } from '../sessions/sessions.queries.ts';
import { resumeSession } from '../sessions/sessions.service.ts';
import { lockUser } from '../users/users.queries.ts';
import { meetsFactorPolicy } from './factor-policy.ts';
import { hasPendingLogout } from './pending-logout.ts';
import { oneFactorSession } from './second-factors.ts';
import { getHeldSessions, sentSecrets } from './session-cookie.ts';

type GetActor = (sessionId: string) => Promise<Actor | undefined>;

const lookUps = new WeakMap<Context, GetActor>();

/** Requests that arrive together share one query. */
function getActor(ctx: Context, sessionId: string): Promise<Actor | undefined> {
  let lookUp = lookUps.get(ctx);
  if (!lookUp) {
    lookUp = batched(async (ids) => {
      const actors = await listActors(ctx.db, ctx.clock.now(), ...ids);
      return new Map(actors.map((actor) => [actor.sessionId, actor]));
    });
    lookUps.set(ctx, lookUp);
  }
  return lookUp(sessionId);
}

/** Reads the session at every request, so that a logout or a change of role applies at once. */
async function readTokenSession(ctx: Context, request: FastifyRequest): Promise<Actor> {
  const token = /^Bearer +(.+)/i.exec(request.headers.authorization ?? '')?.[1];
  if (!token) throw unauthorized('token_not_found', 'JWT Token not found');
  const actor = await getActor(ctx, await ctx.tokens.verify(token));
  if (!actor) throw invalidToken();
  if (ctx.config.sessionIdleTimeout) await recordUse(ctx, actor);
  return actor;
}

async function requireFactorPolicy(ctx: Context, actor: Actor): Promise<Actor> {
  if (!meetsFactorPolicy(ctx, actor)) throw await oneFactorSession(ctx, actor);
  return actor;
}

export const requireTokenActor = async (ctx: Context, request: FastifyRequest): Promise<Actor> =>
  requireFactorPolicy(ctx, await readTokenSession(ctx, request));

function ignoreRefusal(error: unknown): undefined {
  if (error instanceof ApiError) return undefined;
  throw error;
}

/** For a logout, which must also end a session that lacks a required second factor. */
export const getTokenSession = (
  ctx: Context,
  request: FastifyRequest,
): Promise<Actor | undefined> => readTokenSession(ctx, request).catch(ignoreRefusal);

/** For public routes: returns `undefined` if the token is missing or invalid. */
export const getTokenActor = (ctx: Context, request: FastifyRequest): Promise<Actor | undefined> =>
  requireTokenActor(ctx, request).catch(ignoreRefusal);

/** If the browser's cookies hold several live sessions, this uses the newest. */
async function readCookieSession(
  ctx: Context,
  request: FastifyRequest,
): Promise<Actor | undefined> {
  if (hasPendingLogout(ctx.config, request)) return undefined;
  const sent = sentSecrets(ctx.config, request);
  // Forward-auth runs this for every request, so the usual single secret takes a single query.
  const secrets = sent.length > 1 ? (await getHeldSessions(ctx, request)).secrets : sent;
  for (const secret of secrets) {
    const actor = await resumeSession(ctx, secret, visitOf(request));
    if (actor) return actor;
  }
  return undefined;
}

export async function getCookieActor(
  ctx: Context,
  request: FastifyRequest,
): Promise<Actor | undefined> {
  const actor = await readCookieSession(ctx, request);
  return actor && meetsFactorPolicy(ctx, actor) ? actor : undefined;
}

export async function requireCookieActor(ctx: Context, request: FastifyRequest): Promise<Actor> {
  const actor = await readCookieSession(ctx, request);
  if (!actor) throw noSession();
  return requireFactorPolicy(ctx, actor);
}

/**
 * Locks the caller's row and reads it again. Throws a 401 if their session has ended or they were
 * deactivated since the request began.
 */
export async function lockActor(tx: Transaction, { id, sessionId }: Actor): Promise<Actor> {
  await lockUser(tx, id);
  const [actor] = await listActors(tx.db, tx.clock.now(), sessionId);
  if (!actor) throw invalidToken();
  return requireFactorPolicy(tx, actor);
}
