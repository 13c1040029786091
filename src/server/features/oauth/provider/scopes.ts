import type { AppRequest } from '../../../../contract/oauth.ts';
import type { Config } from '../../../shared/config/config.ts';
import { allowsScope } from '../clients/allowed.ts';
import type { Client } from '../clients/client.ts';
import { getResource, isOffered } from '../offers.ts';

/** The parameters of an authorization request, as the library has checked and stored them. */
export interface Params extends Record<string, unknown> {
  client_id: string;
  scope?: string;
  resource?: string | string[];
  redirect_uri?: string;
  prompt?: string;
  max_age?: string;
  login_hint?: string;
  acr_values?: string;
}

export type Access = Pick<AppRequest, 'scopes' | 'resources'>;

export const wordsOf = (text?: string | null): string[] => text?.split(' ').filter(Boolean) ?? [];

/** A request is granted those of its scopes that exist, and that its client may have. */
export function accessOf(config: Config, client: Client, { scope, resource = [] }: Params): Access {
  const resources = [resource].flat();
  const offers = resources.flatMap((indicator) => getResource(config, indicator) ?? []);
  const isGranted = (name: string): boolean =>
    isOffered(name, offers) && allowsScope(config, client, name);
  return { scopes: wordsOf(scope).filter(isGranted), resources };
}

export const appRequestOf = (config: Config, client: Client, params: Params): AppRequest => ({
  name: client.name,
  selfRegistered: client.source === 'registration',
  ...accessOf(config, client, params),
});

/** Spells each resource as the settings do, because the library compares them as text. */
export function normalizeResources(config: Config, params: URLSearchParams): void {
  const urls = params.getAll('resource').map((url) => getResource(config, url)?.url ?? url);
  params.delete('resource');
  for (const url of new Set(urls)) params.append('resource', url);
}

/** Also gives a request with no scope those of its resource, or else `fallback`. */
export function normalizeAccess(config: Config, params: URLSearchParams, fallback: string): void {
  normalizeResources(config, params);
  if (params.getAll('scope').some(Boolean)) return;
  const scopes = params.getAll('resource').flatMap((url) => getResource(config, url)?.scopes ?? []);
  params.set('scope', scopes.join(' ') || fallback);
}
