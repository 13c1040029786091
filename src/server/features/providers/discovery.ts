import type { ClientAuth, Configuration } from 'openid-client';
import type { Config } from '../../shared/config/config.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { unavailable } from '../../shared/errors.ts';
import { HOUR, type Instant } from '../../shared/time.ts';
import { describeFailure, oauthErrorOf } from './failures.ts';

const TIMEOUT_SECONDS = 8;

/** The library's code for a discovery document that names another issuer. */
export const WRONG_ISSUER = 'OAUTH_JSON_ATTRIBUTE_COMPARISON_FAILED';

/**
 * How to send the client secret: `client_secret_post` or `client_secret_basic`. `suggested` is the
 * first if discovery lists it, and otherwise the second. `other` is the remaining one.
 */
export type SecretMethod = 'suggested' | 'other';

type Discovered = Partial<Record<SecretMethod, { configuration: Configuration; until: Instant }>>;

const discovered = new WeakMap<Provider, Discovered>();
const acceptedMethods = new WeakMap<Provider, SecretMethod>();

const methodFor = (provider: Provider): SecretMethod =>
  acceptedMethods.get(provider) ?? 'suggested';

export async function fetchConfiguration(
  provider: Provider,
  method: SecretMethod = 'suggested',
): Promise<Configuration> {
  const oidc = await import('openid-client');
  const { clientId, clientSecret } = provider;
  const issuer = new URL(provider.issuer);
  // Basic is the standard's default, but providers disagree on how it escapes the client id. So the
  // form body is preferred.
  const authenticate: ClientAuth = (server, ...request) => {
    const takesForm = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const usesForm = method === 'suggested' ? takesForm : !takesForm;
    return (usesForm ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(clientSecret)(
      server,
      ...request,
    );
  };
  if (provider.oauth2) {
    const { configureOAuth2 } = await import('./oauth2/configuration.ts');
    const configuration = configureOAuth2(provider, provider.oauth2, authenticate);
    configuration.timeout = TIMEOUT_SECONDS;
    return configuration;
  }
  // By default, the library relies on TLS and does not check the ID token's signature.
  const execute = [oidc.enableNonRepudiationChecks];
  // The settings allow plain http on loopback only.
  if (issuer.protocol === 'http:') execute.push(oidc.allowInsecureRequests);
  const options = { execute, timeout: TIMEOUT_SECONDS };
  return oidc.discovery(issuer, clientId, undefined, authenticate, options);
}

/**
 * The library compares issuers as parsed URLs. It does not compare them at all for Microsoft's
 * hosts, or if the setting is the discovery document's own URL.
 */
export function requireIssuer(
  { strictIssuers }: Config,
  provider: Provider,
  configuration: Configuration,
): Configuration {
  const body = configuration.serverMetadata();
  if (!strictIssuers || provider.oauth2 || body.issuer === provider.exactIssuer)
    return configuration;
  const error = new Error("The discovery document's issuer is not exactly the one that is set", {
    cause: { body },
  });
  throw Object.assign(error, { code: WRONG_ISSUER });
}

/** Asks the provider for its endpoints at first use, not at start-up, and again after an hour. */
export async function discover(
  ctx: Context,
  provider: Provider,
  method = methodFor(provider),
): Promise<Configuration> {
  const known = discovered.get(provider)?.[method];
  if (known && known.until > ctx.clock.now()) return known.configuration;
  const configuration = await fetchConfiguration(provider, method)
    .then((found) => requireIssuer(ctx.config, provider, found))
    .catch(async (err: Error) => {
      ctx.log.error(await describeFailure(provider, err), "A provider's discovery failed");
      const message = `${provider.name} cannot be reached right now. Try again soon.`;
      throw unavailable('provider_unavailable', message);
    });
  const fetched = { configuration, until: ctx.clock.now() + HOUR };
  discovered.set(provider, { ...discovered.get(provider), [method]: fetched });
  return configuration;
}

/** The second of these codes is GitHub's name for the first. */
export const refusesClient = (failure: Error): boolean =>
  ['invalid_client', 'incorrect_client_credentials'].includes(String(oauthErrorOf(failure))) ||
  ('status' in failure && failure.status === 401);

/**
 * Discovery lists what the provider supports, but a client may be registered for one method only.
 * So a refused secret is sent again by the other method, which is kept if it works.
 */
export async function withClientSecret<T>(
  ctx: Context,
  provider: Provider,
  request: (configuration: Configuration) => Promise<T>,
  onRetry: (refusal: Error) => Promise<void>,
): Promise<T> {
  const method = methodFor(provider);
  return request(await discover(ctx, provider, method)).catch(async (failure: Error) => {
    if (!refusesClient(failure)) throw failure;
    await onRetry(failure);
    const next = method === 'suggested' ? 'other' : 'suggested';
    const result = await request(await discover(ctx, provider, next));
    acceptedMethods.set(provider, next);
    return result;
  });
}
