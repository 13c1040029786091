import { Type } from '@sinclair/typebox';
import { ApiKey, ApiKeyWithSecret, NewApiKey } from '../../../contract/api-keys.ts';
import { IdParams, NoContent, PageQuery } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { linkPage, noContent } from '../../shared/http/replies.ts';
import { requireAdminProof } from '../admin/admin-proof.ts';
import { permitAdmin } from '../admin/admin.voters.ts';
import { operatorOf } from '../admin/operator.ts';
import { pageApiKeys } from './api-keys.queries.ts';
import { apiKeyView, createApiKey, revokeApiKey } from './api-keys.service.ts';
import { makerHooks } from './makers.ts';

export const apiKeys: Feature = {
  ...makerHooks,

  // No key may call these, or a leaked key could make another that outlives it.
  apiRoutes(api, ctx) {
    api.get(
      '/admin/api-keys',
      {
        onRequest: permitAdmin,
        schema: {
          summary: 'List the API keys, newest first',
          operationId: 'listApiKeys',
          querystring: PageQuery,
          response: { 200: Type.Array(ApiKey) },
        },
      },
      async ({ query }, reply) =>
        linkPage(ctx, reply, await pageApiKeys(ctx.db, query)).map(apiKeyView),
    );

    api.post(
      '/admin/api-keys',
      {
        onRequest: permitAdmin,
        schema: {
          summary: 'Create an API key',
          operationId: 'createApiKey',
          body: NewApiKey,
          response: { 201: ApiKeyWithSecret },
        },
      },
      async (request, reply) => {
        requireAdminProof(ctx, request);
        return reply.code(201).send(await createApiKey(ctx, operatorOf(request), request.body));
      },
    );

    api.delete(
      '/admin/api-keys/:id',
      {
        onRequest: permitAdmin,
        schema: {
          summary: 'Revoke an API key',
          operationId: 'revokeApiKey',
          params: IdParams,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        await revokeApiKey(ctx, operatorOf(request), request.params.id);
        return noContent(reply);
      },
    );
  },
};
