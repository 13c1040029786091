import { Type } from '@sinclair/typebox';
import { Account } from '../../../contract/accounts.ts';
import { IdParams, LinkInput, NoContent, PageQuery } from '../../../contract/common.ts';
import {
  Invitation,
  InvitationInput,
  InvitationParams,
  InvitationPreview,
} from '../../../contract/invitations.ts';
import type { Feature } from '../../shared/feature.ts';
import { apiUrl, created, linkPage, noContent } from '../../shared/http/replies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { emailKeyOf } from '../../shared/names.ts';
import { permitAccount } from '../accounts/access.ts';
import { accountView } from '../accounts/accounts.views.ts';
import { asCaller } from '../events/cause.ts';
import { emitLapsed } from './invitations.events.ts';
import {
  deleteAllInvitationsTo,
  deleteInvitationsBy,
  deleteInvitationsTo,
  deleteLapsedInvitations,
  pagePending,
} from './invitations.queries.ts';
import {
  exportInvitations,
  invitationView,
  invite,
  requirePending,
  resend,
  revoke,
} from './invitations.service.ts';
import { accept, admitInvited, previewInvitation } from './joining.ts';

export const invitations: Feature = {
  apiRoutes(api, ctx) {
    if (!ctx.config.accounts) return;
    const onRequest = permitAccount(ctx, 'manage');
    const onOne = { params: InvitationParams, response: { 204: NoContent } };

    api.get(
      '/accounts/:id/invitations',
      {
        onRequest,
        schema: {
          summary: 'List pending invitations, oldest first',
          params: IdParams,
          querystring: PageQuery,
          response: { 200: Type.Array(Invitation) },
        },
      },
      async ({ params, query }, reply) =>
        linkPage(ctx, reply, await pagePending(ctx, params.id, query)).map(invitationView),
    );

    api.post(
      '/accounts/:id/invitations',
      {
        config: { botCheck: true },
        onRequest,
        schema: {
          summary: 'Invite somebody by email',
          params: IdParams,
          body: InvitationInput,
          response: { 201: Invitation },
        },
      },
      async ({ actor, params, body }, reply) => {
        const invitation = await invite(asCaller(ctx, reply.request), actor, params.id, body);
        const location = apiUrl(ctx, 'accounts', params.id, 'invitations', invitation.id);
        return created(reply, location, invitationView(invitation));
      },
    );

    api.get(
      '/accounts/:id/invitations/:invitationId',
      {
        onRequest,
        schema: { ...onOne, summary: 'Read a pending invitation', response: { 200: Invitation } },
      },
      async ({ params }) => invitationView(await requirePending(ctx, params)),
    );

    api.post(
      '/accounts/:id/invitations/:invitationId/resend',
      {
        config: { botCheck: true },
        onRequest,
        schema: { ...onOne, summary: 'Mail a new link in place of the old one' },
      },
      async ({ actor, params }, reply) => {
        await resend(asCaller(ctx, reply.request), actor, params);
        return noContent(reply);
      },
    );

    api.delete(
      '/accounts/:id/invitations/:invitationId',
      { onRequest, schema: { ...onOne, summary: 'Revoke an invitation' } },
      async ({ actor, params }, reply) => {
        await revoke(asCaller(ctx, reply.request), actor, params);
        return noContent(reply);
      },
    );

    api.post(
      '/invitations/preview',
      {
        config: { public: true },
        schema: {
          summary: 'Read what a link invites to, without spending it',
          body: LinkInput,
          response: { 200: InvitationPreview },
        },
      },
      ({ body }) => previewInvitation(ctx, body.token),
    );

    api.post(
      '/invitations/accept',
      { schema: { summary: 'Join an account', body: LinkInput, response: { 200: Account } } },
      async (request) =>
        accountView(await accept(ctx, request.actor, request.body.token, visitOf(request))),
    );
  },

  admit: admitInvited,
  exportUser: async (ctx, user) => ({ invitations: await exportInvitations(ctx, user) }),
  async releaseUser(tx, user) {
    if (user.emailVerified) await emitLapsed(tx, await deleteAllInvitationsTo(tx.db, user.email));
  },
  account: {
    async membersChanged(tx, accountId, barredEmails) {
      await emitLapsed(tx, [
        ...(await deleteInvitationsTo(tx.db, accountId, barredEmails.map(emailKeyOf))),
        ...(await deleteLapsedInvitations(tx.db, accountId)),
      ]);
    },
  },
  // A deactivation voids the invitations that the user sent. An activation does not restore them.
  enabledChanged: async (tx, user) =>
    emitLapsed(tx, await deleteInvitationsBy(tx.db, 'senderId', user.id)),
  expiring: ['invitations'],
};
