import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OAuthClientChanges } from '../../../contract/oauth-clients.ts';
import { roleName } from '../role-name.ts';

interface SettingOption {
  field: keyof OAuthClientChanges;
  name: string;
  value: string;
  description: string;
  isList?: boolean;
}

const OPTIONS: SettingOption[] = [
  {
    field: 'redirectUris',
    name: 'redirect-uri',
    value: 'uri',
    description: 'where a login returns to',
    isList: true,
  },
  {
    field: 'postLogoutRedirectUris',
    name: 'post-logout-redirect-uri',
    value: 'uri',
    description: 'where a logout may return to, if not to a redirect URI',
    isList: true,
  },
  {
    field: 'backchannelLogoutUri',
    name: 'backchannel-logout-uri',
    value: 'url',
    description: 'where Foyer tells the app of a logout',
  },
  { field: 'homeUrl', name: 'home-url', value: 'url', description: 'where the home page links to' },
  { field: 'role', name: 'role', value: 'role', description: 'admit only those with this role' },
  {
    field: 'account',
    name: 'account',
    value: 'id',
    description: "admit only this account's members",
  },
  {
    field: 'grantTypes',
    name: 'grant',
    value: 'type',
    description: 'allow only authorization_code, device_code or client_credentials',
    isList: true,
  },
  {
    field: 'scopes',
    name: 'scope',
    value: 'scope',
    description: 'allow only this scope, and openid',
    isList: true,
  },
  {
    field: 'resources',
    name: 'resource',
    value: 'url',
    description: 'allow only this API of OAUTH_RESOURCES',
    isList: true,
  },
];

const HAVE_DEFAULTS = ['grantTypes', 'scopes', 'resources'];

function optionFor({ field, name, value, description, isList }: SettingOption): Option {
  const flags = `--${name} <${value}>`;
  const option = new Option(flags, isList ? `${description}; may be repeated` : description);
  return option.argParser((text: string, earlier: unknown) => {
    if (isList) return Array.isArray(earlier) ? [...(earlier as string[]), text] : [text];
    // Keeping only the last one would admit other users than the operator meant to.
    if (typeof earlier === 'string') throw new InvalidArgumentError('It may be given only once.');
    // An empty shell variable must not lift a limit.
    if (text.trim() === '') throw new InvalidArgumentError('It must not be empty.');
    return field === 'role' ? roleName(text) : text;
  });
}

export function addSettingsOptions(command: Command): Command {
  for (const option of OPTIONS) command.addOption(optionFor(option));
  return command.option('--require-second-factor', 'admit only logins with two factors');
}

/** Adds `--no-role` and the like. Commander needs them to come after the options that they negate. */
export function addUnsetOptions(command: Command): Command {
  for (const { name, field } of OPTIONS) {
    command.option(
      `--no-${name}`,
      HAVE_DEFAULTS.includes(field) ? 'go back to the default' : 'unset it',
    );
  }
  return command.option('--no-require-second-factor', 'admit logins with one factor too');
}

/** The options that were given, in the API's form, where an empty value unsets a field. */
export function settingsOf(command: Command): OAuthClientChanges {
  const entries = OPTIONS.flatMap((option) => {
    const value: unknown = command.getOptionValue(optionFor(option).attributeName());
    const unset = option.isList ? [] : '';
    return value === undefined ? [] : [[option.field, value === false ? unset : value]];
  });
  const { requireSecondFactor } = command.opts<{ requireSecondFactor?: boolean }>();
  return { ...(Object.fromEntries(entries) as OAuthClientChanges), requireSecondFactor };
}

/** What a message calls one of the API's fields. */
export function optionNameOf(field: string): string {
  const option = OPTIONS.find((each) => each.field === field);
  return option ? `--${option.name}` : field;
}
