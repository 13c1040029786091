import { OperatorError } from '../errors.ts';
import { type Env, line, matching, optional, type Reader, type Setting } from './readers.ts';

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
  clientId: string;
  clientSecret: string;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1])$/;
const PROVIDER_SETTING = /^(OIDC_(?:[A-Z\d]+_)*?)(?:ISSUER|CLIENT_ID|CLIENT_SECRET|NAME)$/;

/**
 * Requires https except on loopback, because secrets are sent to this URL. A trailing slash is
 * kept, since it is part of an issuer's name.
 */
const serviceUrl: Reader<string> = {
  expected: 'an https URL with no query (http is for localhost only)',
  parse(text) {
    const url = URL.parse(text);
    if (!url || url.href !== url.origin + url.pathname) return undefined;
    const isLocal = url.protocol === 'http:' && LOOPBACK.test(url.hostname);
    return url.protocol === 'https:' || isLocal ? url.href : undefined;
  },
};

function required(env: Env, name: string, reader: Reader<string>, along: string): string {
  const value = optional(name, reader).read(env);
  if (value === undefined) throw new OperatorError(`${name} is required with ${along}.`);
  return value;
}

const secretKey = matching(/^[sr]k_\w+$/, "Stripe's secret key, which starts with sk_ or rk_");
const publishableKey = matching(/^pk_\w+$/, "Stripe's publishable key, which starts with pk_");
const isLive = (key: string): boolean => key.startsWith('live_', 3);

export const stripe: Setting<StripeSettings | undefined> = {
  name: 'STRIPE_SECRET_KEY',
  read(env) {
    const [secret, publishable] = ['STRIPE_SECRET_KEY', 'STRIPE_PUBLISHABLE_KEY'];
    if (!env[secret]?.trim() && !env[publishable]?.trim()) return undefined;
    const settings = {
      secretKey: required(env, secret, secretKey, publishable),
      publishableKey: required(env, publishable, publishableKey, secret),
      apiUrl: optional('STRIPE_API_URL', serviceUrl).read(env) ?? 'https://api.stripe.com/',
    };
    if (new URL(settings.apiUrl).pathname !== '/') {
      throw new OperatorError('STRIPE_API_URL must have no path.');
    }
    if (isLive(settings.secretKey) === isLive(settings.publishableKey)) return settings;
    throw new OperatorError(`${secret} and ${publishable} must both be live keys, or neither.`);
  },
};

function readProvider(env: Env, prefix: string): Provider {
  const read = (name: string, reader: Reader<string>): string =>
    required(env, prefix + name, reader, `the other ${prefix} settings`);
  const words = prefix.toLowerCase().split('_').slice(1, -1);
  const issuer = read('ISSUER', serviceUrl);
  const title = words.join(' ').replace(/\b\w/g, (letter) => letter.toUpperCase());
  return {
    id: words.join('-') || 'oidc',
    name: optional(`${prefix}NAME`, line).read(env) ?? (title || new URL(issuer).hostname),
    issuer,
    clientId: read('CLIENT_ID', line),
    clientSecret: read('CLIENT_SECRET', line),
  };
}

export const providers: Setting<Provider[]> = {
  name: 'OIDC_ISSUER',
  read(env) {
    const prefixes = new Set(
      Object.keys(env)
        .filter((name) => env[name]?.trim())
        .flatMap((name) => PROVIDER_SETTING.exec(name)?.[1] ?? []),
    );
    if (prefixes.has('OIDC_') && prefixes.has('OIDC_OIDC_')) {
      throw new OperatorError('OIDC_OIDC_ISSUER needs another id: OIDC_ISSUER has that one.');
    }
    return [...prefixes].sort().map((prefix) => readProvider(env, prefix));
  },
};
