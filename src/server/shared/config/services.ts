import { OperatorError } from '../errors.ts';
import { GITHUB, type OAuth2Service, readGitHub, readOAuth2Service } from './oauth2-services.ts';
import { mainVariableOf, providerPrefixOf, providerVariables } from './provider-variables.ts';
import { type Env, line, matching, optional, type Reader, type Setting } from './readers.ts';
import { secretSetting } from './secret-setting.ts';
import { required, serviceUrl } from './service-readers.ts';

export interface StripeSettings {
  secretKey: string;
  publishableKey: string;
  apiUrl: string;
}

export interface Provider {
  /** The id in URLs: `google` for `OIDC_GOOGLE_ISSUER`, and `oidc` for `OIDC_ISSUER`. */
  id: string;
  name: string;
  issuer: string;
  /** The setting as it was written. `issuer` is normalized, which gives a bare host a final slash. */
  exactIssuer?: string;
  clientId: string;
  clientSecret: string;
  /** Absent for an OpenID Connect provider. */
  oauth2?: OAuth2Service;
}

const secretKey = matching(/^[sr]k_\w+$/, "Stripe's secret key, which starts with sk_ or rk_");
const publishableKey = matching(/^pk_\w+$/, "Stripe's publishable key, which starts with pk_");
const isLive = (key: string): boolean => key.startsWith('live_', 3);

export const stripe: Setting<StripeSettings | undefined> = {
  name: 'STRIPE_SECRET_KEY',
  variables: [
    'STRIPE_SECRET_KEY',
    'STRIPE_SECRET_KEY_FILE',
    'STRIPE_PUBLISHABLE_KEY',
    'STRIPE_API_URL',
  ],
  read(env) {
    const [secret, publishable] = ['STRIPE_SECRET_KEY', 'STRIPE_PUBLISHABLE_KEY'];
    if (![secret, `${secret}_FILE`, publishable].some((name) => env[name]?.trim()))
      return undefined;
    const settings = {
      secretKey: required(env, secretSetting(secret, secretKey), publishable),
      publishableKey: required(env, optional(publishable, publishableKey), secret),
      apiUrl: optional('STRIPE_API_URL', serviceUrl).read(env) ?? 'https://api.stripe.com/',
    };
    if (new URL(settings.apiUrl).pathname !== '/') {
      throw new OperatorError('STRIPE_API_URL must have no path.');
    }
    if (isLive(settings.secretKey) === isLive(settings.publishableKey)) return settings;
    throw new OperatorError(`${secret} and ${publishable} must both be live keys, or neither.`);
  },
};

const idOf = (prefix: string): string =>
  prefix
    .slice(0, -1)
    .replace(/^(OIDC|OAUTH2)_/, '')
    .toLowerCase()
    .replaceAll('_', '-');

function nameOf(env: Env, prefix: string, issuer: string): string {
  if (prefix === GITHUB) return 'GitHub';
  const words = idOf(prefix).replaceAll('-', ' ');
  const title = words.replace(/\b\w/g, (letter) => letter.toUpperCase());
  const fallback = prefix === 'OIDC_' ? new URL(issuer).hostname : title;
  return optional(`${prefix}NAME`, line).read(env) ?? fallback;
}

function readProvider(env: Env, prefix: string): Provider {
  const read = (name: string, reader: Reader<string>, declare = optional<string>): string =>
    required(env, declare(prefix + name, reader), `the other ${prefix} settings`);
  function readServer(): Pick<Provider, 'issuer' | 'exactIssuer' | 'oauth2'> {
    if (prefix.startsWith('OIDC_')) {
      return { issuer: read('ISSUER', serviceUrl), exactIssuer: read('ISSUER', line) };
    }
    return prefix === GITHUB ? readGitHub(env) : readOAuth2Service(env, prefix);
  }
  const server = readServer();
  return {
    id: idOf(prefix),
    name: nameOf(env, prefix, server.issuer),
    ...server,
    clientId: read('CLIENT_ID', line),
    clientSecret: read('CLIENT_SECRET', line, secretSetting),
  };
}

function requireDistinctIds(prefixes: string[]): void {
  for (const prefix of prefixes) {
    const first = prefixes.find((other) => idOf(other) === idOf(prefix)) ?? prefix;
    if (first === prefix) continue;
    const [name, holder] = [prefix, first].map(mainVariableOf);
    throw new OperatorError(`${name} needs another id: ${holder} has that one.`);
  }
}

export const providers: Setting<Provider[]> = {
  name: 'OIDC_ISSUER',
  variables: ['OIDC_', GITHUB].flatMap(providerVariables),
  read(env) {
    // Other programs read GITHUB_ENTERPRISE_URL too, so by itself it asks for nothing.
    const names = Object.keys(env).filter(
      (name) => env[name]?.trim() && name !== 'GITHUB_ENTERPRISE_URL',
    );
    const prefixes = [...new Set(names.flatMap((name) => providerPrefixOf(name) ?? []))].sort();
    requireDistinctIds(prefixes);
    return prefixes.map((prefix) => readProvider(env, prefix));
  },
};
