import type { AdapterPayload } from 'oidc-provider';
import type { Context, Transaction } from '../../../shared/context.ts';
import type { Actor } from '../../../shared/http/api.ts';
import type { Visit } from '../../../shared/http/visit.ts';
import { DAY, MINUTE } from '../../../shared/time.ts';
import { recordEvent } from '../../activity/activity.service.ts';
import { lockActor } from '../../auth/authenticate.ts';
import { isTwoFactorSession, mustUseTwoFactors } from '../../auth/factor-policy.ts';
import { getUser } from '../../users/users.queries.ts';
import { mayUse } from '../access.ts';
import { allowsScope } from '../clients/allowed.ts';
import type { Client } from '../clients/client.ts';
import { getClient } from '../clients/find-clients.ts';
import { evictGrant, getGrant, type GrantRow, insertGrant } from '../grants.queries.ts';
import { getLoginIn, insertLogin } from '../logins.queries.ts';
import { OIDC_SCOPES } from '../scope-names.ts';
import type { Access } from './scopes.ts';

/** For one user and one client. An app that logs in again and again leaves a grant each time. */
export const MAX_GRANTS = 200;
/** How long a grant waits for its first token. */
const UNUSED_GRANT_LIFETIME = 10 * MINUTE;
const USED_REGISTRATION_LIFETIME = 365 * DAY;

export const grantPayload = ({
  id,
  userId,
  clientId,
  scopes,
  resources,
}: GrantRow): AdapterPayload => ({
  jti: id,
  accountId: userId,
  clientId,
  openid: { scope: scopes.filter((scope) => OIDC_SCOPES.includes(scope)).join(' ') },
  resources: Object.fromEntries(resources.map((resource) => [resource, scopes.join(' ')])),
});

/**
 * The library looks a token's grant up at every use, introspection included. So this is the one
 * place that asks whether the user may still use the client, whether their login had enough factors,
 * and which of the scopes the client may still have.
 */
export async function findGrant(ctx: Context, id: string): Promise<AdapterPayload | undefined> {
  const grant = await getGrant(ctx.db, id, ctx.clock.now());
  if (!grant) return undefined;
  const [user, client] = await Promise.all([
    getUser(ctx.db, grant.userId),
    getClient(ctx, grant.clientId),
  ]);
  if (!user || !client || !(await mayUse(ctx, user, client))) return undefined;
  const needsTwoFactors = client.requireSecondFactor || mustUseTwoFactors(ctx, user);
  if (needsTwoFactors && !grant.hasTwoFactors) return undefined;
  const scopes = grant.scopes.filter((scope) => allowsScope(ctx.config, client, scope));
  if (grant.sessionId === null && !scopes.includes('offline_access')) return undefined;
  return grantPayload({ ...grant, scopes });
}

/** Returns the `sid` of the session's login to the client. */
async function logIn(tx: Transaction, actor: Actor, client: Client, visit: Visit): Promise<string> {
  const { id: userId, sessionId } = actor;
  const known = await getLoginIn(tx.db, sessionId, client.id);
  if (known) return known.id;
  const id = tx.ids.next();
  await insertLogin(tx.db, { id, clientId: client.id, userId, sessionId, attempts: 0, sendAt: 0 });
  await recordEvent(tx, userId, 'app_login', visit, {
    clientId: client.id,
    clientName: client.name,
  });
  return id;
}

/** The lock on the user keeps an offline grant from slipping past a reset or a deactivation. */
export async function createGrant(
  tx: Transaction,
  actor: Actor,
  client: Client,
  access: Access,
  visit: Visit,
): Promise<{ grant: GrantRow; sid: string }> {
  await lockActor(tx, actor);
  const now = tx.clock.now();
  const grant = {
    ...access,
    id: tx.ids.next(),
    clientId: client.id,
    userId: actor.id,
    sessionId: access.scopes.includes('offline_access') ? null : actor.sessionId,
    hasTwoFactors: isTwoFactorSession(actor),
    createdAt: now,
    lastUsedAt: now,
    expiresAt: now + UNUSED_GRANT_LIFETIME,
  };
  if (client.source === 'registration') {
    const expiresAt = now + USED_REGISTRATION_LIFETIME;
    await tx.db
      .updateTable('oauthClients')
      .set({ expiresAt })
      .where('id', '=', client.id)
      .execute();
  }
  await evictGrant(tx.db, grant, MAX_GRANTS);
  await insertGrant(tx.db, grant);
  return { grant, sid: await logIn(tx, actor, client, visit) };
}
