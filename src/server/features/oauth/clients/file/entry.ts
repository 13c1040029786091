import type { OAuthClientChanges } from '../../../../../contract/oauth-clients.ts';
import { BAD_CHARACTERS, type Problems } from '../../../../shared/form-errors.ts';
import { UNDECODABLE } from '../../../../shared/config/text-file.ts';

/** One client as the file has it. */
export interface Entry extends OAuthClientChanges {
  clientId?: string;
  public?: boolean;
  clientSecret?: string;
  clientSecretFile?: string;
  clientSecretHash?: string;
}

type Check = (value: unknown) => string[];

const text: Check = (value) => {
  if (typeof value !== 'string') return ['It must be text in double quotes.'];
  if (value.includes(UNDECODABLE)) return ['It is not valid UTF-8, so save the file as UTF-8.'];
  return value.isWellFormed() && !value.includes('\0') ? [] : [BAD_CHARACTERS];
};

const list: Check = (value) =>
  Array.isArray(value) && value.every((item) => typeof item === 'string')
    ? value.flatMap(text)
    : ['It must be a list of texts, as in ["one", "two"].'];

const toggle: Check = (value) =>
  typeof value === 'boolean' ? [] : ['It must be true or false, with no quotes.'];

const CHECKS = new Map<string, Check>(
  Object.entries({
    clientId: text,
    name: text,
    public: toggle,
    clientSecretHash: text,
    clientSecretFile: text,
    clientSecret: text,
    redirectUris: list,
    postLogoutRedirectUris: list,
    backchannelLogoutUri: text,
    homeUrl: text,
    role: text,
    account: text,
    grantTypes: list,
    scopes: list,
    resources: list,
    requireSecondFactor: toggle,
  } satisfies Record<keyof Entry, Check>),
);

/** Anything longer could be a secret that was pasted in the wrong place. */
const QUOTABLE_KEY = /^[ -~]{1,31}$/;

function problemsOf([key, value]: [string, unknown]): [string, string[]] {
  const check = CHECKS.get(key);
  if (check) return [key, value === null ? [] : check(value)];
  const message = `There is no such key, only ${[...CHECKS.keys()].join(', ')}.`;
  return [QUOTABLE_KEY.test(key) ? JSON.stringify(key) : 'one of its keys', [message]];
}

/** Checks only the keys and their types. `entry` may be used if `problems` has no message. */
export function checkEntry(object: object): { entry: Entry; problems: Problems } {
  const pairs = Object.entries(object);
  return {
    entry: Object.fromEntries(pairs.filter(([, value]) => value !== null)),
    problems: Object.fromEntries(pairs.map(problemsOf)),
  };
}
