import { Type } from '@sinclair/typebox';
import { ActivityEvent } from '../../../contract/activity.ts';
import { ManagedUser, ManagedUserChanges, UserSearch } from '../../../contract/admin.ts';
import { IdParams, NoContent, PageQuery } from '../../../contract/common.ts';
import { Session } from '../../../contract/sessions.ts';
import type { Context } from '../../shared/context.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, linkPage, noContent } from '../../shared/http/replies.ts';
import { pageEvents } from '../activity/activity.queries.ts';
import { eventView } from '../activity/activity.service.ts';
import { pageSessions } from '../sessions/sessions.queries.ts';
import { sessionView } from '../sessions/sessions.service.ts';
import { requireAdminProof } from './admin-proof.ts';
import { endSessions, requireUser, setEnabled, userView } from './admin.service.ts';
import { FOR_OPERATORS } from './admin.voters.ts';
import { addCredentialRoutes } from './credentials.routes.ts';
import { isAdmin } from './last-admin.ts';
import { operatorOf } from './operator.ts';
import { addProofRoutes } from './proof.routes.ts';
import { addRoleRoutes } from './roles.routes.ts';
import { pageUsers } from './search.queries.ts';
import { addUserRoutes } from './users.routes.ts';

function addReads(api: Api, ctx: Context): void {
  api.get(
    '/admin/users',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Search the users, or list them newest first',
        operationId: 'listUsers',
        querystring: UserSearch,
        response: { 200: Type.Array(ManagedUser) },
      },
    },
    async ({ query }, reply) => linkPage(ctx, reply, await pageUsers(ctx.db, query)).map(userView),
  );

  api.get(
    '/admin/users/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Read any user',
        operationId: 'getUser',
        params: IdParams,
        response: { 200: ManagedUser },
      },
    },
    async ({ params }) => userView(await requireUser(ctx, params.id)),
  );

  api.get(
    '/admin/users/:id/activity',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "List a user's security events, newest first",
        operationId: 'listUserActivity',
        params: IdParams,
        querystring: PageQuery,
        response: { 200: Type.Array(ActivityEvent) },
      },
    },
    async ({ params, query }, reply) => {
      const { id } = await requireUser(ctx, params.id);
      return linkPage(ctx, reply, await pageEvents(ctx.db, id, query)).map(eventView);
    },
  );

  api.get(
    '/admin/users/:id/sessions',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "List a user's sessions, newest first",
        operationId: 'listUserSessions',
        params: IdParams,
        querystring: PageQuery,
        response: { 200: Type.Array(Session) },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      const page = await pageSessions(ctx.db, id, ctx.clock.now(), request.query);
      const current = operatorOf(request).admin?.sessionId ?? '';
      return linkPage(ctx, reply, page).map((session) => sessionView(session, current));
    },
  );
}

function addChanges(api: Api, ctx: Context): void {
  api.patch(
    '/admin/users/:id',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: 'Activate a user, or deactivate them and end their sessions',
        operationId: 'updateUser',
        params: IdParams,
        body: ManagedUserChanges,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const user = await requireUser(ctx, request.params.id);
      const { id } = user;
      // Activating a deactivated admin makes an admin.
      if (request.body.enabled && !user.enabled && isAdmin(user)) requireAdminProof(ctx, request);
      await setEnabled(ctx, operatorOf(request), id, request.body.enabled);
      return noContent(reply, apiUrl(ctx, 'admin', 'users', id));
    },
  );

  api.delete(
    '/admin/users/:id/sessions',
    {
      ...FOR_OPERATORS,
      schema: {
        summary: "End a user's sessions",
        operationId: 'endUserSessions',
        params: IdParams,
        response: { 204: NoContent },
      },
    },
    async (request, reply) => {
      const { id } = await requireUser(ctx, request.params.id);
      if (ctx.config.strictProof) requireAdminProof(ctx, request);
      await endSessions(ctx, operatorOf(request), id);
      return noContent(reply);
    },
  );
}

export const admin: Feature = {
  apiRoutes(api, ctx) {
    addReads(api, ctx);
    addChanges(api, ctx);
    addUserRoutes(api, ctx);
    addRoleRoutes(api, ctx);
    addCredentialRoutes(api, ctx);
    addProofRoutes(api, ctx);
  },
};
