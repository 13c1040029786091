// Dynamic registration. Anybody may call it, so only the few fields that Foyer needs get through.
// In particular, a stranger can register no URL that the server would call.
import type { AdapterPayload } from 'oidc-provider';
import type { GrantType } from '../../../../contract/oauth-clients.ts';
import type { Config } from '../../../shared/config/config.ts';
import { type Context, transact } from '../../../shared/context.ts';
import { ApiError } from '../../../shared/errors.ts';
import { UNKNOWN_VISIT } from '../../../shared/http/visit.ts';
import { hashSecret } from '../../../shared/secrets.ts';
import { DAY } from '../../../shared/time.ts';
import { byVisitor, causedBy } from '../../events/cause.ts';
import { NAME_MAX_LENGTH } from '../clients/client-settings.ts';
import { emitClientEvent } from '../clients/clients.events.ts';
import { insertClient } from '../clients/clients.queries.ts';
import { isLoopback, MAX_URIS, redirectUriProblem } from '../clients/redirect-uris.ts';
import { DEVICE_CODE } from './client-metadata.ts';

/** The first login through the client extends it. */
const UNUSED_LIFETIME = 7 * DAY;

/** Client credentials are left out, because they would give a stranger tokens with no consent. */
const GRANT_TYPES = new Map<unknown, GrantType>([
  ['authorization_code', 'authorization_code'],
  [DEVICE_CODE, 'device_code'],
]);

const badMetadata = (message: string): ApiError =>
  new ApiError(400, 'invalid_client_metadata', message);

const badUri = (message: string): ApiError => new ApiError(400, 'invalid_redirect_uri', message);

function parse(body: string): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(body);
    if (parsed?.constructor === Object) return parsed as Record<string, unknown>;
  } catch {
    // It gets the same answer as JSON of another shape.
  }
  throw badMetadata('The body must be a JSON object.');
}

function checkUri(uri: unknown): string {
  if (typeof uri !== 'string') throw badUri('A redirect URI must be a string.');
  const problem = redirectUriProblem(uri);
  if (problem) throw badUri(`A redirect URI ${problem}.`);
  const url = new URL(uri);
  if (url.protocol === 'http:' && !isLoopback(url)) {
    throw badUri('A redirect URI may use http only on localhost, 127.0.0.1 or [::1].');
  }
  return uri;
}

function checkUris(uris: unknown): string[] {
  if (Array.isArray(uris) && uris.length <= MAX_URIS) return uris.map(checkUri);
  throw badUri(`redirect_uris must be a list of at most ${MAX_URIS} URIs.`);
}

function checkGrantTypes(types: unknown): unknown[] {
  const offered = Array.isArray(types) ? types.filter((type) => GRANT_TYPES.has(type)) : [];
  if (offered.length > 0) return [...new Set(offered)];
  throw badMetadata(`grant_types must include authorization_code or ${DEVICE_CODE}.`);
}

/** Drops the invisible characters, which could reorder the text of the consent page. */
function nameOf(name: unknown): string {
  const text = typeof name === 'string' ? name.replace(/\s+/g, ' ').replace(/\p{C}/gu, '') : '';
  return Array.from(text.trim()).slice(0, NAME_MAX_LENGTH).join('') || 'Unnamed app';
}

/** Returns the request that the library gets. RFC 7591 lets a server drop or change any field. */
export function filterRegistration({ oauthStrict }: Config, body: string): object {
  const asked = parse(body);
  const grantTypes = checkGrantTypes(asked.grant_types ?? ['authorization_code']);
  return {
    client_name: nameOf(asked.client_name),
    redirect_uris: checkUris(asked.redirect_uris ?? []),
    grant_types: oauthStrict ? grantTypes : [...grantTypes, 'refresh_token'],
    response_types: grantTypes.includes('authorization_code') ? ['code'] : [],
    token_endpoint_auth_method: asked.token_endpoint_auth_method ?? undefined,
  };
}

export function storeRegistration(
  ctx: Context,
  id: string,
  { client_name, client_secret, redirect_uris = [], grant_types = [] }: AdapterPayload,
): Promise<void> {
  const { clock } = ctx;
  const client = {
    id,
    name: String(client_name),
    secretHash: client_secret === undefined ? null : hashSecret(client_secret),
    selfRegistered: true,
    redirectUris: [...redirect_uris],
    postLogoutRedirectUris: [],
    backchannelLogoutUri: null,
    homeUrl: null,
    role: null,
    account: null,
    grantTypes: grant_types.flatMap((type) => GRANT_TYPES.get(type) ?? []),
    scopes: [],
    resources: [],
    requireSecondFactor: false,
    createdAt: clock.now(),
    expiresAt: clock.now() + UNUSED_LIFETIME,
  };
  return transact(causedBy(ctx, byVisitor(UNKNOWN_VISIT)), async (tx) => {
    await insertClient(tx.db, client);
    await emitClientEvent(tx, 'client_created', client);
  });
}
