import type { Account, Configuration, KoaContextWithOIDC } from 'oidc-provider';
import type { Context } from '../../../shared/context.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import { newClientSecret } from '../clients/client-secret.ts';
import { getClient } from '../clients/find-clients.ts';
import { PATHS } from '../paths.ts';
import { CLAIMS_BY_SCOPE, OIDC_SCOPES } from '../scope-names.ts';
import { createAdapter } from './adapter.ts';
import { COOKIES, stateOf } from './call-state.ts';
import { claimsOf, MULTI_FACTOR } from './claims.ts';
import { jwtExpiryOf } from './jwt-expiry.ts';
import { policyOf } from './policy.ts';
import { dropOtherScopes, jwtClaimsOf, resourceServerOf } from './resources.ts';

const AUTH_METHODS = ['client_secret_basic', 'client_secret_post', 'none'] as const;
const REFRESH_TOKEN_LIFETIME = 90 * DAY;

/** In seconds. */
function lifetimesOf({ config }: Context): Configuration['ttl'] {
  // A JWT cannot be revoked, so it lives only as long as one of the API's own tokens.
  const accessToken = (_koa: unknown, token: { resourceServer?: unknown }): number =>
    token.resourceServer ? config.accessTokenTtl : HOUR / SECOND;
  return {
    AccessToken: accessToken,
    ClientCredentials: accessToken,
    AuthorizationCode: MINUTE / SECOND,
    DeviceCode: (10 * MINUTE) / SECOND,
    IdToken: HOUR / SECOND,
    // Long enough to register and confirm an email on the way.
    Interaction: HOUR / SECOND,
    // Rotation does not extend it.
    RefreshToken: (koa) =>
      Math.max(
        1,
        koa.oidc.entities.RotatedRefreshToken?.remainingTTL ?? REFRESH_TOKEN_LIFETIME / SECOND,
      ),
    // The library insists on these two, though it stores neither.
    Session: 1,
    Grant: 1,
  };
}

/** An operator's confidential client may be an API, and so may ask about others' access tokens. */
async function mayIntrospect(ctx: Context, callerId: string, kind: string): Promise<boolean> {
  const caller = await getClient(ctx, callerId);
  return (
    kind !== 'RefreshToken' && caller?.source !== 'registration' && Boolean(caller?.secretHash)
  );
}

function featuresOf(ctx: Context): Configuration['features'] {
  return {
    backchannelLogout: { enabled: true },
    clientCredentials: { enabled: true },
    devInteractions: { enabled: false },
    deviceFlow: { enabled: true, deviceInfo: (koa) => ({ address: stateOf(koa).visit.address }) },
    dPoP: { enabled: false },
    introspection: {
      enabled: true,
      allowedPolicy: async (_koa, { clientId }, token) =>
        token.clientId === clientId || mayIntrospect(ctx, clientId, token.kind),
    },
    pushedAuthorizationRequests: { enabled: false },
    registration: {
      enabled: ctx.config.oauthRegistration === 'open',
      idFactory: () => ctx.ids.next(),
      secretFactory: newClientSecret,
      issueRegistrationAccessToken: false,
    },
    resourceIndicators: {
      // This is the only callback that runs before a token with no resource gets its scopes.
      async defaultResource(koa, { clientId }, granted) {
        await dropOtherScopes(ctx, koa, clientId);
        return granted;
      },
      getResourceServerInfo: (koa, indicator, { clientId }) =>
        resourceServerOf(ctx, koa, indicator, clientId),
      useGrantedResource: () => true,
    },
    revocation: {
      enabled: true,
      allowedPolicy: (_koa, { clientId }, token) => token.clientId === clientId,
    },
  };
}

const accountOf = (ctx: Context, { oidc }: KoaContextWithOIDC, accountId: string): Account => ({
  accountId,
  claims: () => claimsOf(ctx, accountId, String(oidc.client?.clientId)),
});

export const configurationOf = (ctx: Context): Configuration => ({
  ...policyOf(ctx),
  adapter: createAdapter(ctx),
  features: featuresOf(ctx),
  ttl: lifetimesOf(ctx),
  routes: PATHS,
  cookies: { names: COOKIES },
  responseTypes: ['code'],
  clientAuthMethods: AUTH_METHODS,
  enabledJWA: { idTokenSigningAlgValues: ['RS256'] },
  discovery: {
    introspection_endpoint_auth_methods_supported: AUTH_METHODS,
    revocation_endpoint_auth_methods_supported: AUTH_METHODS,
  },
  allowOmittingSingleRegisteredRedirectUri: false,
  pkce: {
    required: (_koa, client) => ctx.config.oauthStrict || client.clientAuthMethod === 'none',
  },

  scopes: OIDC_SCOPES,
  claims: CLAIMS_BY_SCOPE,
  acrValues: [MULTI_FACTOR],
  // Many apps never call userinfo, and expect every claim in the ID token.
  conformIdTokenClaims: false,
  findAccount: (koa, id) => accountOf(ctx, koa, id),
  formats: {
    customizers: {
      async jwt(koa, token, jwt) {
        Object.assign(jwt.payload, await jwtClaimsOf(ctx, koa, token));
        jwt.payload.exp = await jwtExpiryOf(ctx, token, Number(jwt.payload.exp));
      },
    },
  },

  issueRefreshToken: (_koa, client) => client.grantTypeAllowed('refresh_token'),
  rotateRefreshToken: ({ oidc }) => oidc.client?.clientAuthMethod === 'none',
  // The database ties a grant to its session, and every token to its grant.
  expiresWithSession: () => false,
  revokeGrantPolicy: () => true,

  renderError(koa) {
    stateOf(koa).needsErrorPage = true;
  },
  // This drops the library's guard against LAN addresses. It calls only back-channel logout URIs,
  // which only the operator can set: `registration.ts` lets no stranger's URL through.
  fetch: (url, options) => fetch(url, { ...options, dispatcher: undefined } as RequestInit),
});
