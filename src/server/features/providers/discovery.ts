import type { ClientAuth, Configuration } from 'openid-client';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { unavailable } from '../../shared/errors.ts';
import { HOUR, type Instant } from '../../shared/time.ts';

const TIMEOUT_SECONDS = 8;

const discovered = new WeakMap<Provider, { configuration: Configuration; until: Instant }>();

async function fetchConfiguration(provider: Provider): Promise<Configuration> {
  const oidc = await import('openid-client');
  const { clientId, clientSecret } = provider;
  const issuer = new URL(provider.issuer);
  // Basic is the default, but providers disagree on how it escapes an id; a form leaves no doubt.
  const authenticate: ClientAuth = (server, ...request) => {
    const takesForm = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const method = takesForm ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
    return method(clientSecret)(server, ...request);
  };
  // Left to itself, the library trusts the connection and does not check an ID token's signature.
  const execute = [oidc.enableNonRepudiationChecks];
  // The settings allow plain http on loopback only.
  if (issuer.protocol === 'http:') execute.push(oidc.allowInsecureRequests);
  const options = { execute, timeout: TIMEOUT_SECONDS };
  return oidc.discovery(issuer, clientId, undefined, authenticate, options);
}

/** Asks the provider for its endpoints at first use, not at start-up, and again after an hour. */
export async function discover(ctx: Context, provider: Provider): Promise<Configuration> {
  const known = discovered.get(provider);
  if (known && known.until > ctx.clock.now()) return known.configuration;
  const configuration = await fetchConfiguration(provider).catch((err: unknown) => {
    ctx.log.error({ err, provider: provider.id }, "A provider's discovery failed");
    const message = `${provider.name} cannot be reached right now. Try again soon.`;
    throw unavailable('provider_unavailable', message);
  });
  discovered.set(provider, { configuration, until: ctx.clock.now() + HOUR });
  return configuration;
}
