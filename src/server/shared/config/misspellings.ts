import { type Finding, warning } from '../finding.ts';
import { providerVariables } from './provider-variables.ts';
import type { Env } from './readers.ts';
import { isFoyerVariable, VARIABLES } from './variables.ts';

/** Variables that other programs commonly read, and that are a slip away from one of Foyer's. */
const FOREIGN = new Set([
  'API_NAME',
  'API_SECRET',
  'API_SECRET_FILE',
  'APM_NAME',
  'APPNAME',
  'DATADIR',
  'DATA_DIRS',
  'EMAIL_FROM',
  // Kubernetes sets this one for a service that is called foyer.
  'FOYER_PORT',
  'LOGFORMAT',
  'LOGLEVEL',
  'SFTP_URL',
]);
/** A shorter name, such as PORT, is one letter away from too many ordinary words. */
const DISTINCTIVE_LENGTH = 6;

const lettersOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/^FOYER_/, '')
    .replace(/[^A-Z\d]/g, '');

/** Whether two letters are swapped or, in a long name, one is missing, added or wrong. */
function isOneSlipAway(typed: string, known: string): boolean {
  if (typed === known) return true;
  let same = 0;
  while (typed[same] === known[same]) same += 1;
  const [one, other] = [typed.slice(same), known.slice(same)];
  if (one === other.charAt(1) + other.charAt(0) + other.slice(2)) return true;
  if (known.length < DISTINCTIVE_LENGTH) return false;
  return one.slice(1) === other || one === other.slice(1) || one.slice(1) === other.slice(1);
}

/** For `OIDC_CORP_CLIENTID`, these are the variables of a provider `CORP`, among others. */
function providerCandidates(name: string): string[] {
  const words = name.toUpperCase().split('_');
  const kind = ['OIDC', 'OAUTH2'].find((known) => isOneSlipAway(words[0]!, known));
  if (!kind) return [];
  return words.flatMap((_, end) => providerVariables([kind, ...words.slice(1, end), ''].join('_')));
}

function checkName(name: string, env: Env): Finding[] {
  const isSet = (known: string): boolean => Boolean(env[known] || env[`${known}_FILE`]);
  const plain = name.replace(/_FILE$/, '');
  if (isFoyerVariable(plain)) {
    if (env[plain] || plain.length < DISTINCTIVE_LENGTH) return [];
    return [
      warning(plain, `${name} is ignored, as only a secret has a file. Set ${plain} itself.`),
    ];
  }
  const meant = [...VARIABLES, ...providerCandidates(name)].find((known) =>
    isOneSlipAway(lettersOf(name), lettersOf(known)),
  );
  if (!meant || isSet(meant)) return [];
  return [warning(meant, `${name} is not a setting, and is ignored. Did you mean ${meant}?`)];
}

/** Points out each variable that nearly has the name of a setting, unless that setting is set. */
export const findMisspellings = (env: Env): Finding[] =>
  Object.keys(env)
    .filter((name) => env[name]?.trim() && !isFoyerVariable(name) && !FOREIGN.has(name))
    .flatMap((name) => checkName(name, env));
