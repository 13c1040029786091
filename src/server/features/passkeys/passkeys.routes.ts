import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import {
  CeremonyOptions,
  NewPasskey,
  Passkey,
  PasskeyName,
  PasskeyRequest,
} from '../../../contract/passkeys.ts';
import { ProofInput } from '../../../contract/passwords.ts';
import type { Feature } from '../../shared/feature.ts';
import { permit } from '../../shared/http/permit.ts';
import { apiUrl, created, noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { requireProof } from '../auth/proof.ts';
import { asCaller } from '../events/cause.ts';
import { ownerPolicy } from '../users/users.voters.ts';
import { getPasskey, listPasskeys } from './passkeys.queries.ts';
import {
  addPasskey,
  passkeyView,
  passkeyWaysIn,
  removePasskey,
  renamePasskey,
  startAdding,
} from './passkeys.service.ts';
import { passkeyFactor } from './second-factor.ts';

export const passkeys: Feature = {
  apiRoutes(api, ctx, features) {
    const onRequest = permit(ownerPolicy, 'manage', ({ id }) => getPasskey(ctx.db, id));

    api.get(
      '/passkeys',
      {
        schema: {
          summary: "List the caller's passkeys, oldest first",
          response: { 200: Type.Array(Passkey) },
        },
      },
      async ({ actor }) => (await listPasskeys(ctx.db, actor.id)).map(passkeyView),
    );

    api.post(
      '/passkeys/options',
      {
        schema: {
          summary: 'Start adding a passkey',
          body: PasskeyRequest,
          response: { 200: CeremonyOptions },
        },
      },
      (request) => startAdding(ctx, request.actor, request.body, visitOf(request)),
    );

    api.post(
      '/passkeys',
      { schema: { summary: 'Add a passkey', body: NewPasskey, response: { 201: Passkey } } },
      async (request, reply) => {
        const passkey = await addPasskey(ctx, request.actor, request.body, visitOf(request));
        return created(reply, apiUrl(ctx, 'passkeys', passkey.id), passkey);
      },
    );

    api.patch(
      '/passkeys/:id',
      {
        onRequest,
        schema: {
          summary: 'Rename a passkey',
          params: IdParams,
          body: PasskeyName,
          response: { 204: NoContent },
        },
      },
      async ({ params, body }, reply) => {
        await renamePasskey(asCaller(ctx, reply.request), params.id, body.name);
        return noContent(reply, apiUrl(ctx, 'passkeys', params.id));
      },
    );

    api.post(
      '/passkeys/:id/remove',
      {
        onRequest,
        schema: {
          summary: 'Remove a passkey',
          params: IdParams,
          body: ProofInput,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await requireProof(ctx, request);
        await removePasskey(ctx, features, request.actor, request.params.id, visitOf(request));
        return noContent(reply);
      },
    );
  },

  waysIn: passkeyWaysIn,

  secondFactor: passkeyFactor,

  exportUser: async ({ db }, user) => ({
    passkeys: (await listPasskeys(db, user.id)).map(passkeyView),
  }),
};
