import { ManagedUser, NewEmail, NewUser } from '../../../contract/admin.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, created, noContent } from '../../shared/http/replies.ts';
import { requireAdminProof, requireRecentLogin } from './admin-proof.ts';
import { removeUser, requireUser, userView } from './admin.service.ts';
import { FOR_OPERATORS } from './admin.voters.ts';
import { addUser } from './credentials.service.ts';
import { setEmail } from './email.service.ts';
import { isAdmin } from './last-admin.ts';
import { operatorOf } from './operator.ts';

export function addUserRoutes(api: Api, ctx: Context): void {
  api.post(
    '/admin/users',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Add a user, or invite one by mail',
        operationId: 'createUser',
        body: NewUser,
        response: { 201: ManagedUser },
      },
    },
    async (request, reply) => {
      if (request.body.roles?.length) requireAdminProof(ctx, request);
      else requireRecentLogin(ctx, request);
      const user = await addUser(ctx, operatorOf(request), request.body);
      return created(reply, apiUrl(ctx, 'admin', 'users', user.id), userView(user));
    },
  );

  api.delete(
    '/admin/users/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Delete a user for good',
        operationId: 'deleteUser',
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const user = await requireUser(ctx, request.params.id);
      if (isAdmin(user)) requireAdminProof(ctx, request);
      else requireRecentLogin(ctx, request);
      await removeUser(ctx, operatorOf(request), user.id);
      return noContent(reply);
    },
  );

  api.put(
    '/admin/users/:id/email',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "Set a user's email",
        operationId: 'setUserEmail',
        params: IdParams,
        body: NewEmail,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      requireAdminProof(ctx, request);
      await setEmail(ctx, operatorOf(request), id, request.body);
      return noContent(reply, apiUrl(ctx, 'admin', 'users', id));
    },
  );
}
