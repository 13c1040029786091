import type {
  OAuthClient,
  OAuthClientChanges,
  OAuthClientInput,
  OAuthClientWithSecret,
} from '../../../../contract/oauth-clients.ts';
import type { Context, Transaction } from '../../../shared/context.ts';
import { ApiError, notFound } from '../../../shared/errors.ts';
import { assertValid } from '../../../shared/form-errors.ts';
import { hashSecret } from '../../../shared/secrets.ts';
import { getAccount } from '../../accounts/accounts.queries.ts';
import { actAs, logAdminAction, type Operator } from '../../admin/operator.ts';
import { NEVER } from '../oauth.tables.ts';
import { newClientSecret } from './client-secret.ts';
import { checkSettings } from './client-settings.ts';
import { type Client, clientOf, type ClientSettings, isPublic } from './client.ts';
import { type ClientAction, emitClientEvent } from './clients.events.ts';
import {
  deleteClient,
  deleteTokensWithoutGrant,
  insertClient,
  lockClientRow,
  updateSecretHash,
  updateSettings,
} from './clients.queries.ts';
import { clientView } from './clients.views.ts';
import { getClient } from './find-clients.ts';
import { unknownOffers } from './unknown-offers.ts';

/** Runs `work` in a transaction, and emits its event. */
async function administer(
  ctx: Context,
  by: Operator,
  type: ClientAction,
  work: (tx: Transaction) => Promise<Client>,
): Promise<OAuthClient> {
  const client = await actAs(ctx, by, async (tx) => {
    const done = await work(tx);
    await emitClientEvent(tx, type, done);
    logAdminAction(tx, by, { type, clientId: done.id });
    return done;
  });
  return clientView(ctx, client);
}

export async function requireClient(ctx: Context, id: string): Promise<Client> {
  const client = await getClient(ctx, id);
  if (!client) throw notFound();
  return client;
}

async function lockStoredClient(tx: Transaction, id: string): Promise<Client> {
  if ((await requireClient(tx, id)).source === 'file') {
    throw new ApiError(409, 'client_in_file', 'This client is in OAUTH_CLIENTS_FILE. Edit that.');
  }
  const row = await lockClientRow(tx, id);
  if (!row) throw notFound();
  return clientOf(row);
}

async function lockOperatorClient(tx: Transaction, id: string): Promise<Client> {
  const client = await lockStoredClient(tx, id);
  if (client.source === 'operator') return client;
  throw new ApiError(409, 'self_registered', 'A self-registered client can only be removed.');
}

async function accountProblems({ db, config }: Context, id: string): Promise<string[]> {
  if (!config.accounts) return ['Accounts are turned off, so nobody could log in.'];
  return (await getAccount(db, id)) ? [] : ['No account has this id.'];
}

async function requireValidSettings(
  ctx: Context,
  changes: OAuthClientChanges,
  hasNoSecret: boolean,
  current?: Client,
): Promise<ClientSettings> {
  const { settings, problems } = checkSettings(changes, hasNoSecret, current);
  const { account } = settings;
  // A client whose account has been deleted can still be changed in other ways.
  const isNew = account && account !== current?.account;
  assertValid({ ...problems, account: isNew ? await accountProblems(ctx, account) : [] });
  assertValid(unknownOffers(ctx.config, settings, current));
  return settings;
}

export async function addClient(
  ctx: Context,
  by: Operator,
  input: OAuthClientInput,
): Promise<OAuthClientWithSecret> {
  const clientSecret = input.public ? undefined : newClientSecret();
  const client = await administer(ctx, by, 'client_created', async (tx) => {
    const row = {
      ...(await requireValidSettings(tx, input, !clientSecret)),
      id: tx.ids.next(),
      secretHash: clientSecret ? hashSecret(clientSecret) : null,
      selfRegistered: false,
      createdAt: tx.clock.now(),
      expiresAt: NEVER,
    };
    await insertClient(tx.db, row);
    return clientOf(row);
  });
  return { ...client, clientSecret };
}

export const changeClient = (
  ctx: Context,
  by: Operator,
  id: string,
  changes: OAuthClientChanges,
): Promise<OAuthClient> =>
  administer(ctx, by, 'client_updated', async (tx) => {
    const client = await lockOperatorClient(tx, id);
    const settings = await requireValidSettings(tx, changes, isPublic(client), client);
    await updateSettings(tx.db, id, settings);
    return { ...client, ...settings };
  });

/** Users stay logged in to the app, but the tokens that the old secret alone could get are revoked. */
export async function rotateClientSecret(
  ctx: Context,
  by: Operator,
  id: string,
): Promise<OAuthClientWithSecret> {
  const clientSecret = newClientSecret();
  const rotated = await administer(ctx, by, 'client_secret_rotated', async (tx) => {
    const client = await lockOperatorClient(tx, id);
    if (isPublic(client))
      throw new ApiError(409, 'public_client', 'A public client has no secret.');
    await updateSecretHash(tx.db, id, hashSecret(clientSecret));
    await deleteTokensWithoutGrant(tx.db, id);
    return client;
  });
  return { ...rotated, clientSecret };
}

export const removeClient = (ctx: Context, by: Operator, id: string): Promise<OAuthClient> =>
  administer(ctx, by, 'client_deleted', async (tx) => {
    const client = await lockStoredClient(tx, id);
    await deleteClient(tx, id);
    return client;
  });
