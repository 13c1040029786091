import { Type } from '@sinclair/typebox';
import { IdParams, NoContent } from '../../../contract/common.ts';
import { App, ScopeQuery } from '../../../contract/oauth.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { listApps, revokeApp, withdrawScope } from './apps.service.ts';

export function addAppRoutes(api: Api, ctx: Context): void {
  api.get(
    '/oauth/apps',
    {
      schema: {
        summary: 'List the apps that the caller may open, or has logged in to',
        response: { 200: Type.Array(App) },
      },
    },
    ({ actor }) => listApps(ctx, actor),
  );

  api.delete(
    '/oauth/apps/:id/connection',
    {
      schema: {
        summary: "Revoke an app's tokens for the caller",
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      await revokeApp(ctx, request.actor, request.params.id, visitOf(request));
      return noContent(reply);
    },
  );

  api.delete(
    '/oauth/apps/:id/scopes',
    {
      schema: {
        summary: "Withdraw one scope from an app's tokens for the caller",
        params: IdParams,
        querystring: ScopeQuery,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { actor, params, query } = request;
      await withdrawScope(ctx, actor, { id: params.id, scope: query.scope }, visitOf(request));
      return noContent(reply);
    },
  );
}
