// What a client may ask for. A list that the operator left empty stands for everything, or under
// `OAUTH_STRICT` for the least with which the client can work.
import type { GrantType } from '../../../../contract/oauth-clients.ts';
import type { Config } from '../../../shared/config/config.ts';
import { isSameUrl } from '../offers.ts';
import { possibleGrantTypes } from './client-settings.ts';
import { type Client, isPublic } from './client.ts';

export function allowedGrantTypes({ oauthStrict }: Config, client: Client): GrantType[] {
  if (client.grantTypes.length > 0) return client.grantTypes;
  if (!oauthStrict) return possibleGrantTypes(client.redirectUris, isPublic(client));
  if (client.redirectUris.length > 0) return ['authorization_code'];
  return [isPublic(client) ? 'device_code' : 'client_credentials'];
}

/** `openid` needs no permission, because every token tells the client whose it is. */
export const allowsScope = ({ oauthStrict }: Config, { scopes }: Client, scope: string): boolean =>
  scope === 'openid' || (scopes.length === 0 ? !oauthStrict : scopes.includes(scope));

export const allowsResource = (
  { oauthStrict }: Config,
  { resources }: Client,
  url: string,
): boolean =>
  resources.length === 0 ? !oauthStrict : resources.some((own) => isSameUrl(own, url));

export const allowsRefresh = (config: Config, client: Client): boolean =>
  !config.oauthStrict || allowsScope(config, client, 'offline_access');
