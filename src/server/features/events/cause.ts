import type { FastifyRequest } from 'fastify';
import type { Cause, Context } from '../../shared/context.ts';
import { UNKNOWN_VISIT, type Visit, visitOf } from '../../shared/http/visit.ts';

export const SYSTEM: Cause = { actor: { type: 'system' }, visit: UNKNOWN_VISIT };

export const byUser = (id: string, visit: Visit): Cause => ({ actor: { type: 'user', id }, visit });

export const byVisitor = (visit: Visit): Cause => ({ actor: { type: 'visitor' }, visit });

/** Attributes the events that are emitted through the result, however deep in a service. */
export const causedBy = <Given extends Context>(ctx: Given, cause: Cause): Given => ({
  ...ctx,
  cause,
});

/** The context for a change that the request's signed-in user asks for. */
export const asCaller = (ctx: Context, request: FastifyRequest): Context =>
  causedBy(ctx, byUser(request.actor.id, visitOf(request)));
