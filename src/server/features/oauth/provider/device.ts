// The user's half of the device flow. The library does the device's half.
import type { AdapterPayload } from 'oidc-provider';
import type { DeviceDecision, DeviceRequest } from '../../../../contract/oauth.ts';
import { type Context, type Transaction, transact } from '../../../shared/context.ts';
import { forbidden } from '../../../shared/errors.ts';
import type { Actor } from '../../../shared/http/api.ts';
import type { Visit } from '../../../shared/http/visit.ts';
import { limit, limitGuesses, networkOf } from '../../../shared/rate-limits.ts';
import { MINUTE } from '../../../shared/time.ts';
import { getSession } from '../../sessions/sessions.queries.ts';
import { mayUse } from '../access.ts';
import type { Client } from '../clients/client.ts';
import { getClient } from '../clients/find-clients.ts';
import { notReady, wrongDeviceCode } from '../errors.ts';
import { authenticationOf } from './claims.ts';
import { createGrant } from './grants.ts';
import { accessOf, appRequestOf, type Params } from './scopes.ts';
import { lacksSecondFactor } from './second-factor.ts';
import { hashUserCode } from './token-store.ts';
import { getDeviceCode, settleDeviceCode, type TokenRow } from './tokens.queries.ts';

const guessesByUser = limit('device codes', 10, 15 * MINUTE);
const guessesByNetwork = limit('device codes by address', 50, 15 * MINUTE);

interface Pending {
  row: TokenRow;
  client: Client;
  params: Params;
}

const normalize = (typed: string): string => typed.toUpperCase().replace(/[^A-Z]/g, '');

async function requirePending(
  ctx: Context,
  actor: Actor,
  typed: string,
  visit: Visit,
): Promise<Pending> {
  const limits = [guessesByUser(actor.id), guessesByNetwork(networkOf(visit.address))];
  const hash = hashUserCode(ctx, normalize(typed));
  const row = await limitGuesses(ctx, limits, () => getDeviceCode(ctx.db, hash, ctx.clock.now()));
  const client = row && (await getClient(ctx, row.clientId));
  if (!client) throw wrongDeviceCode();
  return { row, client, params: row.payload.params as Params };
}

async function needOf(
  ctx: Context,
  actor: Actor,
  { client, params }: Pending,
): Promise<DeviceRequest['needs']> {
  if (!(await mayUse(ctx, actor, client))) return 'access';
  return lacksSecondFactor(actor, client, params) ? 'second_factor' : 'consent';
}

export async function readDeviceRequest(
  ctx: Context,
  actor: Actor,
  typed: string,
  visit: Visit,
): Promise<DeviceRequest> {
  const pending = await requirePending(ctx, actor, typed, visit);
  const { row, client, params } = pending;
  return {
    app: appRequestOf(ctx.config, client, params),
    code: normalize(typed).replace(/^.{4}/, '$&-'),
    address: (row.payload.deviceInfo as { address: string }).address,
    needs: await needOf(ctx, actor, pending),
  };
}

/** Returns the fields from which the library issues the device's tokens. */
async function approve(
  tx: Transaction,
  actor: Actor,
  pending: Pending,
  visit: Visit,
): Promise<AdapterPayload> {
  const { client, params } = pending;
  const need = await needOf(tx, actor, pending);
  if (need !== 'consent') throw need === 'access' ? forbidden() : notReady();
  const access = accessOf(tx.config, client, params);
  const { grant, sid } = await createGrant(tx, actor, client, access, visit);
  const session = await getSession(tx.db, actor.sessionId);
  return {
    ...(session && authenticationOf(session)),
    accountId: actor.id,
    grantId: grant.id,
    scope: access.scopes.join(' '),
    resource: params.resource,
    sid,
  };
}

export async function decideDeviceRequest(
  ctx: Context,
  actor: Actor,
  { code, allow }: DeviceDecision,
  visit: Visit,
): Promise<void> {
  const pending = await requirePending(ctx, actor, code, visit);
  await transact(ctx, async (tx) => {
    const approval = allow ? await approve(tx, actor, pending, visit) : undefined;
    const payload = { ...pending.row.payload, ...(approval ?? { error: 'access_denied' }) };
    const decided = { id: pending.row.id, payload, grantId: approval?.grantId ?? null };
    if (!(await settleDeviceCode(tx.db, decided))) throw wrongDeviceCode();
  });
}
