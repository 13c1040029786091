import { IdParams, NoContent } from '../../../contract/common.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { permit } from '../../shared/http/permit.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { getSession } from '../sessions/sessions.queries.ts';
import { endOtherSessions, endSession } from '../sessions/sessions.service.ts';
import { ownerPolicy } from '../users/users.voters.ts';
import { requireProof } from './proof.ts';

/** Under `STRICT_PROOF` these replace `DELETE /sessions`, because a DELETE has no body for a proof. */
export function addEndSessionRoutes(api: Api, ctx: Context): void {
  const proven = { body: ProofInput, response: { 204: NoContent } };

  api.post(
    '/sessions/end',
    { schema: { summary: 'End every session but this one, with proof', ...proven } },
    async (request, reply) => {
      await requireProof(ctx, request);
      await endOtherSessions(ctx, request.actor, visitOf(request));
      return noContent(reply);
    },
  );

  api.post(
    '/sessions/:id/end',
    {
      onRequest: permit(ownerPolicy, 'end', ({ id }) => getSession(ctx.db, id)),
      schema: { summary: 'End a session, with proof', params: IdParams, ...proven },
    },
    async (request, reply) => {
      const { actor, params } = request;
      await requireProof(ctx, request);
      await endSession(ctx, actor.id, params.id, 'session_ended', visitOf(request));
      return noContent(reply);
    },
  );
}
