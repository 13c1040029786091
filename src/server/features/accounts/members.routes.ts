import { Type } from '@sinclair/typebox';
import { Member, MemberChanges, MemberParams } from '../../../contract/accounts.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import type { Context } from '../../shared/context.ts';
import type { Api } from '../../shared/http/api.ts';
import { apiUrl, noContent } from '../../shared/http/replies.ts';
import { asCaller } from '../events/cause.ts';
import { permitAccount } from './access.ts';
import { requireAccount } from './accounts.service.ts';
import { accountView } from './accounts.views.ts';
import { removeMember, setRole } from './members.service.ts';

export function addMemberRoutes(api: Api, ctx: Context): void {
  api.get(
    '/accounts/:id/members',
    {
      onRequest: permitAccount(ctx, 'read'),
      schema: {
        summary: "List an account's members with their roles",
        params: IdParams,
        response: { 200: Type.Array(Member) },
      },
    },
    async ({ params }) => accountView(await requireAccount(ctx, params.id)).users,
  );

  api.patch(
    '/accounts/:id/members/:userId',
    {
      onRequest: permitAccount(ctx, 'manage'),
      schema: {
        summary: "Change a member's role",
        params: MemberParams,
        body: MemberChanges,
        response: { 204: NoContent },
      },
    },
    async ({ actor, params, body }, reply) => {
      await setRole(asCaller(ctx, reply.request), actor, params, body.role);
      return noContent(reply, apiUrl(ctx, 'accounts', params.id, 'members', params.userId));
    },
  );

  api.delete(
    '/accounts/:id/members/:userId',
    {
      onRequest: permitAccount(ctx, 'remove_member'),
      schema: {
        summary: 'Remove a member, or leave',
        params: MemberParams,
        response: { 204: NoContent },
      },
    },
    async ({ actor, params }, reply) => {
      await removeMember(asCaller(ctx, reply.request), actor, params);
      return noContent(reply);
    },
  );
}
