import type { GrantType, OAuthClientChanges } from '../../../../contract/oauth-clients.ts';
import { lineProblems, type Problems } from '../../../shared/form-errors.ts';
import { isRoleName, ROLE_NAME_RULE } from '../../../shared/roles.ts';
import { isScopeName } from '../oauth.manifest.ts';
import type { ClientSettings } from './client.ts';
import { isWebUrl, MAX_URIS, redirectUriProblem } from './redirect-uris.ts';

export const NAME_MAX_LENGTH = 100;
const MAX_SCOPES = 100;
const GRANT_TYPES: GrantType[] = ['authorization_code', 'device_code', 'client_credentials'];

const UNSET: ClientSettings = {
  name: '',
  redirectUris: [],
  postLogoutRedirectUris: [],
  backchannelLogoutUri: null,
  homeUrl: null,
  role: null,
  account: null,
  grantTypes: [],
  scopes: [],
  resources: [],
  requireSecondFactor: false,
};

/** `settings` may be used only if `problems` has no message. */
export interface CheckedSettings {
  settings: ClientSettings;
  problems: Problems;
}

/** Every grant type that the client is able to use. */
export const possibleGrantTypes = (redirectUris: string[], isPublic: boolean): GrantType[] =>
  GRANT_TYPES.filter(
    (type) =>
      !(type === 'authorization_code' && redirectUris.length === 0) &&
      !(type === 'client_credentials' && isPublic),
  );

function grantTypeProblems(wanted: string[], possible: string[]): string[] {
  const impossible = wanted.filter((type) => !possible.includes(type));
  const messages = impossible.map((type) => {
    if (type === 'authorization_code') return 'authorization_code needs a redirect URI.';
    if (type === 'client_credentials') return 'A public client cannot use client_credentials.';
    return `The grant types are ${GRANT_TYPES.join(', ')}. Refresh tokens come with the first two.`;
  });
  return [...new Set(messages)];
}

/** A URI is named by its place and never quoted, because it may hold a password. */
function uriListProblems(uris: string[]): string[] {
  if (uris.length > MAX_URIS) return [`There may be ${MAX_URIS} URIs at most.`];
  return uris.flatMap((uri, index) => {
    const problem = redirectUriProblem(uri);
    return problem ? [`${uris.length > 1 ? `URI ${index + 1}` : 'This URI'} ${problem}.`] : [];
  });
}

function webUrlProblems(text: string | null): string[] {
  if (text === null) return [];
  const url = URL.parse(text);
  const problem =
    url && isWebUrl(url) ? redirectUriProblem(text) : 'must be a whole http or https URL';
  return problem ? [`This URL ${problem}.`] : [];
}

function scopeProblems(scopes: string[]): string[] {
  if (scopes.length > MAX_SCOPES) return [`There may be ${MAX_SCOPES} scopes at most.`];
  return scopes.every(isScopeName) ? [] : ['Each scope must be one word, such as email.'];
}

const changedText = (change: string | undefined, current: string | null): string | null =>
  change === undefined ? current : change.trim() || null;

const changedList = (change: string[] | undefined, current: string[]): string[] => [
  ...new Set((change ?? current).map((item) => item.trim())),
];

/**
 * Applies `changes` to a client's settings, and checks the result. The API, the commands and the
 * clients file all come here. It does not check that the account, scopes and resources exist.
 */
export function checkSettings(
  changes: OAuthClientChanges,
  isPublic: boolean,
  current: ClientSettings = UNSET,
): CheckedSettings {
  const redirectUris = changedList(changes.redirectUris, current.redirectUris);
  const possible = possibleGrantTypes(redirectUris, isPublic);
  const wanted = changedList(changes.grantTypes, current.grantTypes);

  const settings: ClientSettings = {
    name: (changes.name ?? current.name).trim(),
    redirectUris,
    postLogoutRedirectUris: changedList(
      changes.postLogoutRedirectUris,
      current.postLogoutRedirectUris,
    ),
    backchannelLogoutUri: changedText(changes.backchannelLogoutUri, current.backchannelLogoutUri),
    homeUrl: changedText(changes.homeUrl, current.homeUrl),
    role: changedText(changes.role, current.role),
    account: changedText(changes.account, current.account),
    grantTypes: possible.filter((type) => wanted.includes(type)),
    scopes: changedList(changes.scopes, current.scopes),
    resources: changedList(changes.resources, current.resources),
    requireSecondFactor: changes.requireSecondFactor ?? current.requireSecondFactor,
  };
  const problems = {
    name: lineProblems(settings.name, NAME_MAX_LENGTH),
    redirectUris: uriListProblems(redirectUris),
    postLogoutRedirectUris: uriListProblems(settings.postLogoutRedirectUris),
    backchannelLogoutUri: webUrlProblems(settings.backchannelLogoutUri),
    // A link may have a fragment, which a URI that is redirected or posted to may not.
    homeUrl: webUrlProblems(settings.homeUrl?.replace('#', '?') ?? null),
    role: settings.role === null || isRoleName(settings.role) ? [] : [ROLE_NAME_RULE],
    grantTypes: grantTypeProblems(wanted, possible),
    scopes: scopeProblems(settings.scopes),
    resources: [...new Set(settings.resources.flatMap(webUrlProblems))],
  };
  return { settings, problems };
}
