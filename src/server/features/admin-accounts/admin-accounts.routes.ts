import { Type } from '@sinclair/typebox';
import {
  AccountSearch,
  ManagedAccount,
  ManagedAccountWithMembers,
  NewManager,
} from '../../../contract/admin-accounts.ts';
import { IdParams, NoContent } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { linkPage, noContent } from '../../shared/http/replies.ts';
import { requireAdminProof } from '../admin/admin-proof.ts';
import { FOR_OPERATORS } from '../admin/admin.voters.ts';
import { operatorOf } from '../admin/operator.ts';
import { markIfUnmanaged } from './admin-accounts.queries.ts';
import { pageManagedAccounts, requireManagedAccount } from './admin-accounts.service.ts';
import { appointManager, requireCandidateId } from './appointment.ts';

export const adminAccounts: Feature = {
  apiRoutes(api, ctx) {
    if (!ctx.config.accounts) return;
    api.get(
      '/admin/accounts',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'Search the accounts, or list them newest first',
          operationId: 'listAccounts',
          querystring: AccountSearch,
          response: { 200: Type.Array(ManagedAccount) },
        },
      },
      async ({ query }, reply) => linkPage(ctx, reply, await pageManagedAccounts(ctx, query)),
    );

    api.get(
      '/admin/accounts/:id',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'Read any account, with its members',
          operationId: 'getAccount',
          params: IdParams,
          response: { 200: ManagedAccountWithMembers },
        },
      },
      ({ params }) => requireManagedAccount(ctx, params.id),
    );

    api.post(
      '/admin/accounts/:id/manager',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'Appoint a manager for an account that has no active one',
          operationId: 'appointManager',
          params: IdParams,
          body: NewManager,
          response: { 204: NoContent },
        },
      },
      async (request, reply) => {
        const { id } = await requireManagedAccount(ctx, request.params.id);
        requireAdminProof(ctx, request);
        const userId = await requireCandidateId(ctx, request.body.user);
        await appointManager(ctx, operatorOf(request), id, userId);
        return noContent(reply);
      },
    );
  },

  // This hook also runs for each account of a user who is deactivated or activated.
  account: { membersChanged: markIfUnmanaged },
};
