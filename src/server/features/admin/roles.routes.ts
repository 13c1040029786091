import { RoleParams } from '../../../contract/admin.ts';
import { NoContent } from '../../../contract/common.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, noContent } from '../../shared/http/replies.ts';
import { isRoleName, ROLE_NAME_RULE } from '../../shared/roles.ts';
import { requireAdminProof } from './admin-proof.ts';
import { grantRole, requireUser, revokeRole } from './admin.service.ts';
import { FOR_OPERATORS } from './admin.voters.ts';
import { operatorOf } from './operator.ts';

export function addRoleRoutes(api: Api, ctx: Context): void {
  api.put(
    '/admin/users/:id/roles/:role',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Give a user a role',
        operationId: 'grantRole',
        params: RoleParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      requireAdminProof(ctx, request);
      const { role } = request.params;
      if (!isRoleName(role)) throw new ApiError(400, 'invalid_role', ROLE_NAME_RULE);
      await grantRole(ctx, operatorOf(request), id, role);
      return noContent(reply, apiUrl(ctx, 'admin', 'users', id));
    },
  );

  api.delete(
    '/admin/users/:id/roles/:role',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Take a role from a user',
        operationId: 'revokeRole',
        params: RoleParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      requireAdminProof(ctx, request);
      await revokeRole(ctx, operatorOf(request), id, request.params.role);
      return noContent(reply);
    },
  );
}
