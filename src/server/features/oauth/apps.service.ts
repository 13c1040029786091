import type { App } from '../../../contract/oauth.ts';
import type { User } from '../../db/schema.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockUser } from '../users/users.queries.ts';
import { mayUse } from './access.ts';
import { type Client, isPublic } from './clients/client.ts';
import { getClient, listOperatorClients } from './clients/find-clients.ts';
import { isLoopback, isWebUrl } from './clients/redirect-uris.ts';
import {
  deleteGrant,
  deleteGrantsFor,
  type GrantRow,
  listGrants,
  updateScopes,
} from './grants.queries.ts';
import { endLogins } from './logins.queries.ts';

/** A public client on loopback is a program on the user's machine, and has no page to link to. */
const homeUrlOf = (client: Client): string | undefined =>
  client.homeUrl ??
  client.redirectUris
    .map((uri) => new URL(uri))
    .find((url) => isWebUrl(url) && !(isPublic(client) && isLoopback(url)))?.origin;

function connectionOf(grants: GrantRow[]): App['connection'] {
  if (grants.length === 0) return undefined;
  return {
    scopes: [...new Set(grants.flatMap(({ scopes }) => scopes))],
    resources: [...new Set(grants.flatMap(({ resources }) => resources))],
    createdAt: timestamp(Math.min(...grants.map(({ createdAt }) => createdAt))),
    lastUsedAt: timestamp(Math.max(...grants.map(({ lastUsedAt }) => lastUsedAt))),
  };
}

/** The operator's apps that the user may open, and every app that holds tokens of theirs. */
export async function listApps(ctx: Context, user: User): Promise<App[]> {
  const grants = await listGrants(ctx.db, user.id, ctx.clock.now());
  const clients = new Map((await listOperatorClients(ctx)).map((client) => [client.id, client]));
  for (const id of new Set(grants.map(({ clientId }) => clientId))) {
    const client = clients.get(id) ?? (await getClient(ctx, id));
    if (client) clients.set(id, client);
  }

  const apps: App[] = [];
  for (const [id, client] of clients) {
    const selfRegistered = client.source === 'registration';
    const isOpen = !selfRegistered && (await mayUse(ctx, user, client));
    const url = isOpen ? homeUrlOf(client) : undefined;
    const connection = connectionOf(grants.filter(({ clientId }) => clientId === id));
    if (url || connection) apps.push({ id, name: client.name, url, selfRegistered, connection });
  }
  return apps.sort((one, other) => one.name.localeCompare(other.name, 'en'));
}

export async function revokeApp(ctx: Context, user: User, id: string, visit: Visit): Promise<void> {
  const client = await getClient(ctx, id);
  await transact(ctx, async (tx) => {
    await lockUser(tx, user.id);
    if (!(await deleteGrantsFor(tx.db, user.id, id))) return;
    await endLogins(tx.db, user.id, id);
    await recordEvent(tx, user.id, 'app_revoked', visit, {
      clientId: id,
      clientName: client?.name,
    });
  });
}

/** An offline grant has no session that it could end with instead, so it goes with its scope. */
export async function withdrawScope(
  ctx: Context,
  user: User,
  { id, scope }: { id: string; scope: string },
  visit: Visit,
): Promise<void> {
  if (scope === 'openid') {
    throw new ApiError(
      409,
      'scope_required',
      'Any token says who you are. Revoke the app instead.',
    );
  }
  const client = await getClient(ctx, id);
  await transact(ctx, async (tx) => {
    await lockUser(tx, user.id);
    const all = await listGrants(tx.db, user.id, tx.clock.now());
    const grants = all.filter(({ clientId, scopes }) => clientId === id && scopes.includes(scope));
    if (grants.length === 0) return;
    for (const grant of grants) {
      const rest = grant.scopes.filter((name) => name !== scope);
      if (scope === 'offline_access' || rest.length === 0) await deleteGrant(tx.db, grant.id);
      else await updateScopes(tx.db, grant.id, rest);
    }
    const data = { clientId: id, clientName: client?.name, scope };
    await recordEvent(tx, user.id, 'app_scope_withdrawn', visit, data);
  });
}
