import {
  LoginMethods,
  ManagedUser,
  NewEmail,
  NewUser,
  RoleParams,
} from '../../../contract/admin.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, created, noContent } from '../../shared/http/replies.ts';
import { isRoleName, ROLE_NAME_RULE } from '../../shared/roles.ts';
import { requireAdminProof, requireRecentLogin } from './admin-proof.ts';
import { grantRole, removeUser, requireUser, revokeRole, userView } from './admin.service.ts';
import { FOR_OPERATORS } from './admin.voters.ts';
import {
  addUser,
  mailPasswordLink,
  readLoginMethods,
  resetSecondFactor,
} from './credentials.service.ts';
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
