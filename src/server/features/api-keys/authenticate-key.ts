import type { FastifyRequest } from 'fastify';
import { backgroundWrite } from '../../shared/background-write.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError, unauthorized } from '../../shared/errors.ts';
import type { KeyCaller } from '../../shared/http/api.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { MINUTE } from '../../shared/time.ts';
import { isAdmin } from '../admin/last-admin.ts';
import { getUser } from '../users/users.queries.ts';
import { type ApiKeyRow, getApiKeyByHash, touchApiKey } from './api-keys.queries.ts';

/** It tells a key from a JWT, and lets a secret scanner find one. */
export const KEY_PREFIX = 'foyer_key_';

const BEARER_KEY = new RegExp(`^Bearer +(${KEY_PREFIX}.*)`, 'i');

/** Returns the API key that was sent to an admin route. Anywhere else it is only a bad token. */
export function sentApiKey(request: FastifyRequest): string | undefined {
  const secret = BEARER_KEY.exec(request.headers.authorization ?? '')?.[1];
  if (!secret) return undefined;
  const { config, url } = request.routeOptions;
  return config.acceptsApiKey || url?.startsWith('/api/admin/') ? secret : undefined;
}

/** The maker is read each time, because a fork or plain SQL can demote them without an event. */
async function isLive({ db, clock }: Context, { expiresAt, userId }: ApiKeyRow): Promise<boolean> {
  if (expiresAt !== null && expiresAt <= clock.now()) return false;
  if (userId === null) return true;
  const maker = await getUser(db, userId);
  return maker !== undefined && maker.enabled && isAdmin(maker);
}

const storeLastUse = backgroundWrite("An API key's last use was not stored");

function noteUse(ctx: Context, { id, lastUsedAt }: ApiKeyRow): void {
  const now = ctx.clock.now();
  if (lastUsedAt !== null && now - lastUsedAt <= MINUTE) return;
  storeLastUse(ctx, id, () => touchApiKey(ctx.db, id, now));
}

/** Reads the key at every request, so that revoking it applies at once. */
export async function requireApiKey(
  ctx: Context,
  { method, routeOptions }: FastifyRequest,
  secret: string,
): Promise<KeyCaller> {
  const key = await getApiKeyByHash(ctx.db, hashSecret(secret));
  if (!key || !(await isLive(ctx, key))) {
    throw unauthorized('invalid_token', 'This API key is unknown, revoked or expired.');
  }
  noteUse(ctx, key);
  if (key.readOnly && method !== 'GET' && method !== 'HEAD') {
    throw new ApiError(403, 'read_only_key', 'This API key can only read.');
  }
  if (!routeOptions.config.acceptsApiKey) {
    throw new ApiError(403, 'admins_only', 'This takes an admin who is logged in, not an API key.');
  }
  return { id: key.id, name: key.name };
}
