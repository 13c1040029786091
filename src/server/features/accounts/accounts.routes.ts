import { Type } from '@sinclair/typebox';
import {
  Account,
  AccountChanges,
  AccountInput,
  NewAccount,
  UserWithAccounts,
} from '../../../contract/accounts.ts';
import { IdParams, NoContent, PageQuery } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { apiUrl, created, linkPage, noContent } from '../../shared/http/replies.ts';
import { timestamp } from '../../shared/time.ts';
import { asCaller } from '../events/cause.ts';
import { profileView } from '../profile/profile.service.ts';
import { permitSelf } from '../users/users.voters.ts';
import { permitAccount } from './access.ts';
import { listAccounts, pageAccounts } from './accounts.queries.ts';
import { closeAccount, createAccount, requireAccount, updateAccount } from './accounts.service.ts';
import { accountView, etagOf } from './accounts.views.ts';
import { listOfferedAccounts } from './groups.ts';
import { addMemberRoutes } from './members.routes.ts';
import { ensureManagers, releaseAccounts } from './succession.ts';

const UPDATES = [
  { method: 'PUT', body: AccountInput, summary: "Set an account's name and users" },
  { method: 'PATCH', body: AccountChanges, summary: "Change an account's name or users" },
];

export const accounts: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/users/:id',
      {
        onRequest: permitSelf,
        schema: {
          summary: "Read the caller's profile and accounts",
          params: IdParams,
          response: { 200: UserWithAccounts },
        },
      },
      async ({ actor }) => ({
        ...profileView(actor),
        accounts: (await listOfferedAccounts(ctx, actor.id)).map(({ id, name }) => ({ id, name })),
      }),
    );

    // The hooks below stay on, so that the stored accounts remain valid while they are hidden.
    if (!ctx.config.accounts) return;

    api.get(
      '/accounts',
      {
        schema: {
          summary: "List the caller's accounts, oldest first",
          querystring: PageQuery,
          response: { 200: Type.Array(Account) },
        },
      },
      async ({ actor, query }, reply) =>
        linkPage(ctx, reply, await pageAccounts(ctx.db, actor.id, query)).map(accountView),
    );

    api.post(
      '/accounts',
      { schema: { summary: 'Create an account', body: NewAccount, response: { 201: Account } } },
      async ({ actor, body }, reply) => {
        const account = await createAccount(asCaller(ctx, reply.request), actor, body);
        return created(reply, apiUrl(ctx, 'accounts', account.id), accountView(account));
      },
    );

    api.get(
      '/accounts/:id',
      {
        onRequest: permitAccount(ctx, 'read'),
        schema: { summary: 'Read an account', params: IdParams, response: { 200: Account } },
      },
      async ({ params }, reply) => {
        const account = await requireAccount(ctx, params.id);
        void reply.header('etag', etagOf(account));
        return accountView(account);
      },
    );

    for (const { method, body, summary } of UPDATES) {
      api.route({
        method,
        url: '/accounts/:id',
        onRequest: permitAccount(ctx, 'manage'),
        schema: { summary, params: IdParams, body, response: { 204: NoContent } },
        async handler({ actor, params: { id }, headers, body: changes }, reply) {
          await updateAccount(
            asCaller(ctx, reply.request),
            actor,
            { id, ifMatch: headers['if-match'] },
            changes,
          );
          return noContent(reply, apiUrl(ctx, 'accounts', id));
        },
      });
    }

    api.delete(
      '/accounts/:id',
      {
        onRequest: permitAccount(ctx, 'manage'),
        schema: {
          summary: 'Delete an account and its files',
          params: IdParams,
          response: { 204: NoContent },
        },
      },
      async ({ actor, params: { id }, headers }, reply) => {
        await closeAccount(asCaller(ctx, reply.request), actor, {
          id,
          ifMatch: headers['if-match'],
        });
        return noContent(reply);
      },
    );

    addMemberRoutes(api, ctx);
  },

  exportUser: async ({ db }, user) => ({
    accounts: (await listAccounts(db, user.id)).map(({ id, name, role, joinedAt }) => ({
      id,
      name,
      role,
      joinedAt: timestamp(joinedAt),
    })),
  }),

  releaseUser: releaseAccounts,
  enabledChanged: ensureManagers,
};
