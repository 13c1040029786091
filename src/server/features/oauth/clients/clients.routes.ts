import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../../contract/common.ts';
import {
  OAuthClient,
  OAuthClientChanges,
  OAuthClientInput,
  OAuthClientQuery,
  OAuthClientWithSecret,
} from '../../../../contract/oauth-clients.ts';
import type { Context } from '../../../shared/context.ts';
import type { Api } from '../../../shared/http/api.ts';
import { apiUrl, created, linkPage, noContent } from '../../../shared/http/replies.ts';
import { requireAdminProof } from '../../admin/admin-proof.ts';
import { FOR_OPERATORS } from '../../admin/admin.voters.ts';
import { operatorOf } from '../../admin/operator.ts';
import {
  addClient,
  changeClient,
  removeClient,
  requireClient,
  rotateClientSecret,
} from './clients.service.ts';
import { clientView } from './clients.views.ts';
import { pageClients } from './find-clients.ts';

function addListRoutes(api: Api, ctx: Context): void {
  api.get(
    '/admin/clients',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "List the operator's OAuth clients, or the self-registered ones",
        operationId: 'listClients',
        querystring: OAuthClientQuery,
        response: { 200: Type.Array(OAuthClient) },
      },
    },
    async ({ query }, reply) =>
      linkPage(ctx, reply, await pageClients(ctx, query)).map((client) => clientView(ctx, client)),
  );

  api.post(
    '/admin/clients',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Add an OAuth client',
        operationId: 'createClient',
        body: OAuthClientInput,
        response: { 201: OAuthClientWithSecret },
      },
    },
    async (request, reply) => {
      requireAdminProof(ctx, request);
      const client = await addClient(ctx, operatorOf(request), request.body);
      return created(reply, apiUrl(ctx, 'admin', 'clients', client.clientId), client);
    },
  );
}

function addItemRoutes(api: Api, ctx: Context): void {
  api.get(
    '/admin/clients/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Read an OAuth client',
        operationId: 'getClient',
        params: IdParams,
        response: { 200: OAuthClient },
      },
    },
    async ({ params }) => clientView(ctx, await requireClient(ctx, params.id)),
  );

  api.patch(
    '/admin/clients/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Change an OAuth client',
        operationId: 'updateClient',
        params: IdParams,
        body: OAuthClientChanges,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      requireAdminProof(ctx, request);
      await changeClient(ctx, operatorOf(request), request.params.id, request.body);
      return noContent(reply, apiUrl(ctx, 'admin', 'clients', request.params.id));
    },
  );

  api.delete(
    '/admin/clients/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Remove an OAuth client, and revoke its tokens',
        operationId: 'deleteClient',
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      requireAdminProof(ctx, request);
      await removeClient(ctx, operatorOf(request), request.params.id);
      return noContent(reply);
    },
  );

  api.post(
    '/admin/clients/:id/secret',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "Replace an OAuth client's secret",
        operationId: 'rotateClientSecret',
        params: IdParams,
        response: { 200: OAuthClientWithSecret },
      },
    },
    (request) => {
      requireAdminProof(ctx, request);
      return rotateClientSecret(ctx, operatorOf(request), request.params.id);
    },
  );
}

export function addClientRoutes(api: Api, ctx: Context): void {
  addListRoutes(api, ctx);
  addItemRoutes(api, ctx);
}
