import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import type { Feature } from '../../shared/feature.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { requireProof } from '../auth/proof.ts';
import { clearSessionCookie, getHeldSessions } from '../auth/session-cookie.ts';
import { permitSelf } from '../users/users.voters.ts';
import { exportData, leave } from './leaving.service.ts';

export const leaving: Feature = {
  apiRoutes(api, ctx, features) {
    api.get(
      '/profile/:id/export',
      {
        onRequest: permitSelf,
        schema: {
          summary: 'Download all that is stored about the caller',
          params: IdParams,
          response: { 200: Type.Object({}, { additionalProperties: true }) },
        },
      },
      async (request, reply) => {
        const data = await exportData(ctx, features, request.actor, visitOf(request));
        void reply.header('content-disposition', 'attachment; filename="my-data.json"');
        return data;
      },
    );

    api.post(
      '/profile/:id/delete',
      {
        onRequest: permitSelf,
        schema: {
          summary: 'Delete the caller for good',
          params: IdParams,
          body: ProofInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await requireProof(ctx, request);
        const held = await getHeldSessions(ctx, request);
        await leave(ctx, features, request.actor);
        clearSessionCookie(ctx.config, reply, held);
        return noContent(reply);
      },
    );
  },
};
