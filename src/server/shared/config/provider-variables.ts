// A provider is set by the variables that share a prefix: `OIDC_`, `OIDC_GOOGLE_`, `GITHUB_`.
import { GITHUB, OAUTH2_VARIABLES } from './oauth2-services.ts';

const CLIENT = ['CLIENT_ID', 'CLIENT_SECRET', 'CLIENT_SECRET_FILE'];

const KINDS = [
  { prefix: 'OIDC_(?:[A-Z\\d]+_)*?', names: ['ISSUER', ...CLIENT, 'NAME'] },
  { prefix: GITHUB, names: [...CLIENT, 'ENTERPRISE_URL'] },
  // `OAUTH2_PROXY_` belongs to the program oauth2-proxy, which may share the environment.
  { prefix: 'OAUTH2_(?!PROXY_)(?:[A-Z\\d]+_)+?', names: [...CLIENT, 'NAME', ...OAUTH2_VARIABLES] },
].map(({ prefix, names }) => ({
  names,
  prefix: new RegExp(`^${prefix}$`),
  variable: new RegExp(`^(${prefix})(?:${names.join('|')})$`),
}));

/** The part of a provider's variable that names the provider, such as `OIDC_GOOGLE_`. */
export const providerPrefixOf = (name: string): string | undefined =>
  KINDS.map(({ variable }) => variable.exec(name)?.[1]).find(Boolean);

/** The variables that start with `prefix`, or none if no provider can have that prefix. */
export const providerVariables = (prefix: string): string[] =>
  KINDS.find((kind) => kind.prefix.test(prefix))?.names.map((name) => prefix + name) ?? [];

/** The variable under which findings about a provider are reported. */
export const mainVariableOf = (prefix: string): string => providerVariables(prefix)[0] ?? prefix;
