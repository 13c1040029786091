import { timingSafeEqual } from 'node:crypto';
import type { ClientMetadata, Provider } from 'oidc-provider';
import type { Config } from '../../../shared/config/config.ts';
import { hashSecret } from '../../../shared/secrets.ts';
import { allowedGrantTypes, allowsRefresh } from '../clients/allowed.ts';
import { type Client, isPublic } from '../clients/client.ts';

export const DEVICE_CODE = 'urn:ietf:params:oauth:grant-type:device_code';

function grantTypesOf(config: Config, client: Client): string[] {
  const types = allowedGrantTypes(config, client);
  const hasUsers = types.some((type) => type !== 'client_credentials');
  return [
    ...types.map((type) => (type === 'device_code' ? DEVICE_CODE : type)),
    ...(hasUsers && allowsRefresh(config, client) ? ['refresh_token'] : []),
  ];
}

/** Anybody can register a client, so a logout that returned to one would be an open redirect. */
function postLogoutUrisOf({ source, postLogoutRedirectUris, redirectUris }: Client): string[] {
  if (source === 'registration') return [];
  return postLogoutRedirectUris.length > 0 ? postLogoutRedirectUris : redirectUris;
}

export const metadataOf = (config: Config, client: Client): ClientMetadata => ({
  client_id: client.id,
  client_secret: client.secretHash ?? undefined,
  // The library takes a secret by basic or by post, whichever of the two is named here.
  token_endpoint_auth_method: isPublic(client) ? 'none' : 'client_secret_basic',
  // A native client may use any port of a loopback redirect URI.
  application_type: isPublic(client) ? 'native' : 'web',
  grant_types: grantTypesOf(config, client),
  response_types: allowedGrantTypes(config, client).includes('authorization_code') ? ['code'] : [],
  redirect_uris: client.redirectUris,
  post_logout_redirect_uris: postLogoutUrisOf(client),
  backchannel_logout_uri: client.backchannelLogoutUri ?? undefined,
  backchannel_logout_session_required: true,
});

const digestOf = (hash: string): Buffer => Buffer.from(hash, 'base64url');

/** Replaces the library's methods that no setting reaches. */
export function adaptClientClass({ Client: Class }: Provider): void {
  Object.assign(Class.prototype, {
    compareClientSecret(this: { clientSecret: string }, sent: string): boolean {
      return timingSafeEqual(digestOf(this.clientSecret), digestOf(hashSecret(sent)));
    },
    // Every ID token names its login, so that a logout with it as the hint needs no question.
    includeSid: () => true,
  });
  // Foyer has checked the URIs. The library would refuse a client that has both a web and a mobile
  // app, as Immich has.
  const { Schema } = Class as typeof Class & { Schema: { prototype: object } };
  Object.assign(Schema.prototype, { redirectUris: () => undefined });
}
