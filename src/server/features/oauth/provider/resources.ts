import {
  type AccessToken,
  type ClientCredentials,
  errors,
  type KoaContextWithOIDC,
  type ResourceServer,
} from 'oidc-provider';
import type { Context } from '../../../shared/context.ts';
import { allowsResource, allowsScope } from '../clients/allowed.ts';
import { getClient } from '../clients/find-clients.ts';
import { getResource } from '../offers.ts';
import { CLAIMS_BY_SCOPE } from '../scope-names.ts';
import { claimsOf } from './claims.ts';
import { wordsOf } from './scopes.ts';

export async function resourceServerOf(
  ctx: Context,
  { oidc }: KoaContextWithOIDC,
  indicator: string,
  clientId: string,
): Promise<ResourceServer> {
  const resource = getResource(ctx.config, indicator);
  if (!resource) throw new errors.InvalidTarget('the resource is not in OAUTH_RESOURCES');
  const client = await getClient(ctx, clientId);
  if (!client || !allowsResource(ctx.config, client, indicator)) {
    throw new errors.InvalidTarget('the client was not given this resource');
  }
  const asked = oidc.entities.Grant?.getResourceScope(indicator) ?? oidc.params?.scope ?? '';
  const offered = resource.scopes.length > 0 ? resource.scopes : wordsOf(asked as string);
  return {
    audience: resource.url,
    scope: offered.filter((scope) => allowsScope(ctx.config, client, scope)).join(' '),
    accessTokenFormat: 'jwt',
  };
}

/** A token from client credentials has no grant that would limit its scopes. */
export async function dropOtherScopes(
  ctx: Context,
  { oidc: { params } }: KoaContextWithOIDC,
  clientId: string,
): Promise<void> {
  if (params?.grant_type !== 'client_credentials') return;
  const client = await getClient(ctx, clientId);
  params.scope = wordsOf(params.scope as string | undefined)
    .filter((scope) => client && allowsScope(ctx.config, client, scope))
    .join(' ');
}

/** An API cannot call userinfo with its JWT, so the granted claims are put into the JWT itself. */
export async function jwtClaimsOf(
  ctx: Context,
  { oidc }: KoaContextWithOIDC,
  token: AccessToken | ClientCredentials,
): Promise<object> {
  if (!('accountId' in token)) return {};
  const granted = wordsOf(oidc.entities.Grant?.getOIDCScope());
  const narrowed = wordsOf(oidc.params?.scope as string | undefined);
  const names = granted
    .filter((scope) => narrowed.length === 0 || narrowed.includes(scope))
    .flatMap((scope) => CLAIMS_BY_SCOPE[scope] ?? []);
  const claims = await claimsOf(ctx, token.accountId, String(token.clientId));
  return Object.fromEntries(Object.entries(claims).filter(([name]) => names.includes(name)));
}
