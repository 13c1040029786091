import * as oidc from 'openid-client';
import type { OAuth2Service } from '../../../shared/config/oauth2-services.ts';
import type { Provider } from '../../../shared/config/services.ts';

/**
 * Brings a token response into the standard's form. GitHub sends its errors with status 200. Other
 * services leave out `token_type`, or add fields that Foyer does not need and the library would
 * refuse, such as `scope` as a list, or an ID token of an unknown issuer.
 */
async function standardise(response: Response): Promise<Response> {
  const copy = response.status === 200 ? response.clone() : undefined;
  const body = (await copy?.json().catch(() => null)) as Record<string, unknown> | null | undefined;
  if (!body) return response;
  const { error, error_description, access_token, token_type = 'bearer' } = body;
  return error
    ? Response.json({ error, error_description }, { status: 400 })
    : Response.json({ access_token, token_type });
}

/** Builds from the settings what discovery gives for an OpenID Connect provider. */
export function configureOAuth2(
  { issuer, clientId }: Provider,
  { authorizationUrl, tokenUrl, userUrl, callbackIssuer }: OAuth2Service,
  authenticate: oidc.ClientAuth,
): oidc.Configuration {
  const server = {
    issuer: callbackIssuer ?? issuer,
    authorization_endpoint: authorizationUrl,
    token_endpoint: tokenUrl,
    token_endpoint_auth_methods_supported: ['client_secret_post'],
  };
  const configuration = new oidc.Configuration(server, clientId, undefined, authenticate);
  configuration[oidc.customFetch] = async (url, options) => {
    const response = await fetch(url, options as RequestInit);
    return url === tokenUrl ? standardise(response) : response;
  };
  // The settings allow plain http on loopback only.
  if ([authorizationUrl, tokenUrl, userUrl].some((url) => url.startsWith('http:'))) {
    oidc.allowInsecureRequests(configuration);
  }
  return configuration;
}
