import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import {
  ConfirmLinkInput,
  ConfirmLinkReply,
  Departure,
  Identity,
  ProviderLinkInput,
} from '../../../contract/providers.ts';
import type { Feature } from '../../shared/feature.ts';
import { permit } from '../../shared/http/permit.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { requireProof } from '../auth/proof.ts';
import { ownerPolicy } from '../users/users.voters.ts';
import { getIdentity } from './identities.queries.ts';
import { identitiesOf, link, unlink, waysInOf } from './identities.service.ts';
import { takeLink } from './pending-links.ts';
import { requireProvider } from './providers.service.ts';
import { beginTrip } from './trips.ts';

export const identities: Feature = {
  apiRoutes(api, ctx, features) {
    api.get(
      '/identities',
      {
        schema: {
          summary: "List the caller's identities at providers, oldest first",
          response: { 200: Type.Array(Identity) },
        },
      },
      ({ actor }) => identitiesOf(ctx, actor),
    );

    api.post(
      '/providers/:id/link',
      {
        schema: {
          summary: 'Begin linking an identity to the caller',
          params: IdParams,
          body: ProviderLinkInput,
          response: { 200: Departure },
        },
      },
      async (request, reply) => {
        const { actor, body, params } = request;
        const provider = requireProvider(ctx, params.id);
        await requireProof(ctx, request);
        const { returnSuffix, confirm } = body;
        const errand = { returnSuffix, confirm, linkingSession: actor.sessionId };
        return beginTrip(ctx, provider, errand, reply);
      },
    );

    api.post(
      '/identities',
      {
        schema: {
          summary: 'Link the identity of a `pendingLink`, which the caller has seen',
          body: ConfirmLinkInput,
          response: { 200: ConfirmLinkReply },
        },
      },
      async (request) => {
        const { provider, person } = await takeLink(ctx, request.actor, request.body.ticket);
        await link(ctx, request.actor, provider, person, visitOf(request));
        return { linked: provider.name };
      },
    );

    api.post(
      '/identities/:id/remove',
      {
        onRequest: permit(ownerPolicy, 'unlink', ({ id }) => getIdentity(ctx.db, id)),
        schema: {
          summary: 'Unlink an identity',
          params: IdParams,
          body: ProofInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await requireProof(ctx, request);
        await unlink(ctx, features, request.actor, request.params.id, visitOf(request));
        return noContent(reply);
      },
    );
  },

  waysIn: waysInOf,
  exportUser: async (ctx, actor) => ({ identities: await identitiesOf(ctx, actor) }),
};
