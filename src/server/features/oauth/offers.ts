// The APIs and scopes that exist on this server, whichever client asks.
import type { Config } from '../../shared/config/config.ts';
import type { Resource } from './oauth.manifest.ts';
import { OIDC_SCOPES } from './scope-names.ts';

/** Compares parsed URLs, because some clients add a slash after a bare host. */
export const isSameUrl = (one: string, other: string): boolean =>
  new URL(one).href === URL.parse(other)?.href;

export const getResource = ({ oauthResources }: Config, indicator: string): Resource | undefined =>
  oauthResources.find(({ url }) => isSameUrl(url, indicator));

export const isOffered = (scope: string, resources: Resource[]): boolean =>
  OIDC_SCOPES.includes(scope) ||
  resources.some(({ scopes }) => scopes.length === 0 || scopes.includes(scope));
