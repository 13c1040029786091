import type {
  GrantType,
  OAuthClient,
  OAuthClientChanges,
  OAuthClientInput,
} from '../../../contract/oauth-clients.ts';
import { isSame } from '../../shared/resource/resource.ts';
import { GRANT_TYPES } from './grantTypes.ts';

/** A client as its forms hold it: each grant type is a checkbox, and any other list is one text. */
export type ClientValues = Partial<
  Record<Exclude<keyof OAuthClientChanges, 'grantTypes' | 'requireSecondFactor'>, string> &
    Record<GrantType | 'public' | 'requireSecondFactor', boolean>
>;

export const valuesOf = (client: OAuthClient): ClientValues => ({
  name: client.name,
  redirectUris: client.redirectUris.join('\n'),
  postLogoutRedirectUris: client.postLogoutRedirectUris.join('\n'),
  backchannelLogoutUri: client.backchannelLogoutUri,
  homeUrl: client.homeUrl,
  role: client.role,
  account: client.account,
  scopes: client.scopes.join(' '),
  resources: client.resources.join('\n'),
  requireSecondFactor: client.requireSecondFactor,
  ...Object.fromEntries(GRANT_TYPES.map((type) => [type, client.grantTypes.includes(type)])),
});

const trimmed = (text = ''): string => text.trim();

const linesOf = (text = ''): string[] => text.split('\n').map(trimmed).filter(Boolean);

const fieldsOf = (values: ClientValues): Required<OAuthClientChanges> => ({
  name: trimmed(values.name),
  redirectUris: linesOf(values.redirectUris),
  postLogoutRedirectUris: linesOf(values.postLogoutRedirectUris),
  backchannelLogoutUri: trimmed(values.backchannelLogoutUri),
  homeUrl: trimmed(values.homeUrl),
  role: trimmed(values.role),
  account: trimmed(values.account),
  grantTypes: GRANT_TYPES.filter((type) => values[type]),
  scopes: values.scopes?.match(/\S+/g) ?? [],
  resources: linesOf(values.resources),
  requireSecondFactor: Boolean(values.requireSecondFactor),
});

/** Leaves out the unchanged fields, so that saving does not undo what another admin has changed. */
export function changesBetween(before: ClientValues, after: ClientValues): OAuthClientChanges {
  const old: Record<string, unknown> = fieldsOf(before);
  return Object.fromEntries(
    Object.entries(fieldsOf(after)).filter(([field, value]) => !isSame(value, old[field])),
  );
}

export const inputOf = (values: ClientValues): OAuthClientInput => ({
  ...changesBetween({}, values),
  name: trimmed(values.name),
  public: Boolean(values.public),
});
