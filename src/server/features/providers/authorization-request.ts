import type { ServerMetadata } from 'openid-client';
import type { OAuth2Service } from '../../shared/config/oauth2-services.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { discover } from './discovery.ts';

/**
 * The parameters of an authorization request. `state`, the PKCE `verifier` and, in OpenID Connect,
 * `nonce` tie the callback to it.
 */
export interface Question {
  state: string;
  nonce: string;
  verifier: string;
  /** Makes the provider authenticate the user again, even if they have a session there. */
  fresh?: boolean;
  /** Makes the provider let the user choose an account, even if they have a session there. */
  choose?: boolean;
}

export const FRESH_SECONDS = 5 * 60;
/** `max_age` is not 0, because Entra makes the ID token expire after `max_age` seconds. */
const FRESH_LOGIN = { prompt: 'login', max_age: String(FRESH_SECONDS) };
/** Google sends `auth_time` only when `claims` asks for it. `max_age` is not enough. */
const AUTH_TIME_CLAIM = JSON.stringify({ id_token: { auth_time: { essential: true } } });

/**
 * The redirect URI is a page of the SPA. Each provider has its own, which prevents mix-up attacks.
 */
export const redirectUri = ({ config }: Pick<Context, 'config'>, { id }: Provider): string =>
  `${config.publicUrl}/providers/${id}/callback`;

/** Every provider must support `login`, but `select_account` is safe only if discovery lists it. */
function promptToChoose({ prompt_values_supported: listed }: ServerMetadata): string | undefined {
  if (!Array.isArray(listed)) return 'login';
  return ['select_account', 'login'].find((prompt) => listed.includes(prompt));
}

function oidcParameters(
  server: ServerMetadata,
  { nonce, fresh, choose }: Question,
): Record<string, string> {
  const prompt = choose && promptToChoose(server);
  return {
    scope: 'openid email profile',
    nonce,
    ...(prompt && { prompt }),
    ...(fresh && FRESH_LOGIN),
    ...((fresh || server.claims_parameter_supported) && { claims: AUTH_TIME_CLAIM }),
  };
}

/** Plain OAuth 2 has no way to ask for a fresh login. */
const oauth2Parameters = (
  { scope, choicePrompt }: OAuth2Service,
  { choose }: Question,
): Record<string, string> => ({
  ...(scope && { scope }),
  ...(choose && choicePrompt && { prompt: choicePrompt }),
});

export async function authorizationUrl(
  ctx: Context,
  provider: Provider,
  question: Question,
): Promise<string> {
  const { buildAuthorizationUrl, calculatePKCECodeChallenge } = await import('openid-client');
  const configuration = await discover(ctx, provider);
  return buildAuthorizationUrl(configuration, {
    redirect_uri: redirectUri(ctx, provider),
    state: question.state,
    code_challenge: await calculatePKCECodeChallenge(question.verifier),
    code_challenge_method: 'S256',
    ...(provider.oauth2
      ? oauth2Parameters(provider.oauth2, question)
      : oidcParameters(configuration.serverMetadata(), question)),
  }).href;
}
