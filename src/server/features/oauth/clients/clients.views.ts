import type { OAuthClient } from '../../../../contract/oauth-clients.ts';
import type { Context } from '../../../shared/context.ts';
import { timestamp } from '../../../shared/time.ts';
import { allowedGrantTypes } from './allowed.ts';
import { type Client, isPublic } from './client.ts';

export const clientView = ({ config }: Context, client: Client): OAuthClient => ({
  issuer: config.publicUrl,
  clientId: client.id,
  name: client.name,
  source: client.source,
  public: isPublic(client),
  redirectUris: client.redirectUris,
  postLogoutRedirectUris: client.postLogoutRedirectUris,
  backchannelLogoutUri: client.backchannelLogoutUri ?? undefined,
  homeUrl: client.homeUrl ?? undefined,
  role: client.role ?? undefined,
  account: client.account ?? undefined,
  grantTypes: allowedGrantTypes(config, client),
  scopes: client.scopes,
  resources: client.resources,
  requireSecondFactor: client.requireSecondFactor,
  createdAt: client.createdAt === undefined ? undefined : timestamp(client.createdAt),
});
