import { Type } from '@sinclair/typebox';
import { IdParams, NoContent, PageQuery } from '../../../contract/common.ts';
import { Session } from '../../../contract/sessions.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import { permit } from '../../shared/http/permit.ts';
import { linkPage, noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { ownerPolicy } from '../users/users.voters.ts';
import { applyLimits } from './expiry.ts';
import { hasCustomLimits } from './sessions.manifest.ts';
import { getSession, listSessions, pageSessions } from './sessions.queries.ts';
import { endOtherSessions, endSession, sessionView } from './sessions.service.ts';

function refuseIfStrict({ config }: Context, instead: string): void {
  if (!config.strictProof) return;
  throw new ApiError(403, 'proof_required', `This needs proof. Send it to POST /api${instead}.`);
}

export const sessions: Feature = {
  async apiRoutes(api, ctx) {
    await applyLimits(ctx);

    api.get(
      '/sessions',
      {
        schema: {
          summary: "List the caller's sessions, newest first",
          querystring: PageQuery,
          response: { 200: Type.Array(Session) },
        },
      },
      async ({ actor, query }, reply) => {
        const page = await pageSessions(ctx.db, actor.id, ctx.clock.now(), query);
        return linkPage(ctx, reply, page).map((session) => sessionView(session, actor.sessionId));
      },
    );

    api.delete(
      '/sessions',
      { schema: { summary: 'End every session but this one', response: { 204: NoContent } } },
      async (request, reply) => {
        refuseIfStrict(ctx, '/sessions/end');
        await endOtherSessions(ctx, request.actor, visitOf(request));
        return noContent(reply);
      },
    );

    api.delete(
      '/sessions/:id',
      {
        onRequest: permit(ownerPolicy, 'end', ({ id }) => getSession(ctx.db, id)),
        schema: { summary: 'End a session', params: IdParams, response: { 204: NoContent } },
      },
      async (request, reply) => {
        const { actor, params } = request;
        // Ending the caller's own session is a logout.
        if (params.id !== actor.sessionId) refuseIfStrict(ctx, `/sessions/${params.id}/end`);
        await endSession(ctx, actor.id, params.id, 'session_ended', visitOf(request));
        return noContent(reply);
      },
    );
  },

  async exportUser({ db, clock }, actor) {
    const rows = await listSessions(db, actor.id, clock.now());
    return { sessions: rows.map((session) => sessionView(session, actor.sessionId)) };
  },

  // During a rolling update, an instance that has the earlier settings still starts sessions.
  async prune(ctx) {
    if (hasCustomLimits(ctx.config)) await applyLimits(ctx);
  },

  expiring: ['sessions'],
};
