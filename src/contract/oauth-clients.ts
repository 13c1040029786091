import { type Static, Type } from '@sinclair/typebox';
import { Field, PageQuery, Text, Timestamp } from './common.ts';

/** Refresh tokens come with either of the first two. */
export type GrantType = 'authorization_code' | 'device_code' | 'client_credentials';

/** Who made a client: a command or an admin, `OAUTH_CLIENTS_FILE`, or dynamic registration. */
export type ClientSource = 'operator' | 'file' | 'registration';

export const OAuthClient = Type.Object({
  clientId: Type.String(),
  issuer: Type.String(),
  name: Type.String(),
  source: Type.Unsafe<ClientSource>(Type.String({ description: 'operator, file or registration' })),
  public: Type.Boolean({ description: 'If true, it has no secret and must use PKCE' }),
  redirectUris: Type.Array(Type.String()),
  postLogoutRedirectUris: Type.Array(Type.String()),
  backchannelLogoutUri: Type.Optional(Type.String()),
  homeUrl: Type.Optional(Type.String()),
  role: Type.Optional(Type.String()),
  account: Type.Optional(Type.String()),
  grantTypes: Type.Array(Type.Unsafe<GrantType>(Type.String())),
  scopes: Type.Array(Type.String(), { description: 'If empty: any, or openid under OAUTH_STRICT' }),
  resources: Type.Array(Type.String(), {
    description: 'If empty: any, or none under OAUTH_STRICT',
  }),
  requireSecondFactor: Type.Boolean(),
  createdAt: Type.Optional(Timestamp),
});
export type OAuthClient = Static<typeof OAuthClient>;

export const OAuthClientWithSecret = Type.Object({
  ...OAuthClient.properties,
  clientSecret: Type.Optional(Type.String({ description: 'Shown only once' })),
});
export type OAuthClientWithSecret = Static<typeof OAuthClientWithSecret>;

export const OAuthClientQuery = Type.Object({
  ...PageQuery.properties,
  selfRegistered: Type.Boolean({ default: false }),
});
export type OAuthClientQuery = Static<typeof OAuthClientQuery>;

/** An empty text or list unsets its field. */
export const OAuthClientChanges = Type.Partial(
  Type.Object(
    {
      name: Text(),
      redirectUris: Type.Array(Text()),
      postLogoutRedirectUris: Type.Array(Text()),
      backchannelLogoutUri: Text(),
      homeUrl: Text(),
      role: Text(),
      account: Text(),
      grantTypes: Type.Array(Text()),
      scopes: Type.Array(Text()),
      resources: Type.Array(Text()),
      requireSecondFactor: Type.Boolean(),
    },
    { additionalProperties: false },
  ),
);
export type OAuthClientChanges = Static<typeof OAuthClientChanges>;

export const OAuthClientInput = Type.Object(
  { ...OAuthClientChanges.properties, name: Field(), public: Type.Optional(Type.Boolean()) },
  { additionalProperties: false },
);
export type OAuthClientInput = Static<typeof OAuthClientInput>;
