import { LoginMethods } from '../../../contract/admin.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { noContent } from '../../shared/http/replies.ts';
import { requireAdminProof } from './admin-proof.ts';
import { requireUser } from './admin.service.ts';
import { FOR_OPERATORS } from './admin.voters.ts';
import { mailPasswordLink, readLoginMethods, resetSecondFactor } from './credentials.service.ts';
import { operatorOf } from './operator.ts';

export function addCredentialRoutes(api: Api, ctx: Context): void {
  api.get(
    '/admin/users/:id/login-methods',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Say how a user logs in',
        operationId: 'getLoginMethods',
        params: IdParams,
        response: { 200: LoginMethods },
      },
    },
    async ({ params }) => readLoginMethods(ctx, await requireUser(ctx, params.id)),
  );

  api.post(
    '/admin/users/:id/password-link',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Mail a user a link to choose a password',
        operationId: 'sendPasswordLink',
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      await mailPasswordLink(ctx, operatorOf(request), id);
      return noContent(reply);
    },
  );

  api.delete(
    '/admin/users/:id/second-factor',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "Turn a user's second factor off, and end their sessions",
        operationId: 'resetSecondFactor',
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      requireAdminProof(ctx, request);
      await resetSecondFactor(ctx, operatorOf(request), id);
      return noContent(reply);
    },
  );
}
