import type { Configuration, IDToken } from 'openid-client';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { discover } from './discovery.ts';
import { type Person, personOf } from './person.ts';

/** What ties a provider's answer to the question that was asked. */
export interface Question {
  state: string;
  nonce: string;
  verifier: string;
  /** The provider is to ask who they are, even if it remembers them. */
  fresh?: boolean;
}

const FRESH_SECONDS = 5 * 60;

/** A page of the SPA. Each provider has its own, so none can answer for another. */
const redirectUri = ({ config }: Context, { id }: Provider): string =>
  `${config.publicUrl}/providers/${id}/callback`;

export async function authorizationUrl(
  ctx: Context,
  provider: Provider,
  { state, nonce, verifier, fresh }: Question,
): Promise<string> {
  const { buildAuthorizationUrl, calculatePKCECodeChallenge } = await import('openid-client');
  return buildAuthorizationUrl(await discover(ctx, provider), {
    redirect_uri: redirectUri(ctx, provider),
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(fresh && { prompt: 'login', max_age: '0' }),
  }).href;
}

/** Both times are the provider's own. One that names no time of login is taken at its word. */
const isStale = ({ iat, auth_time: loggedInAt = iat }: IDToken): boolean =>
  iat - loggedInAt > FRESH_SECONDS;

async function exchangeCode(
  configuration: Configuration,
  callback: URL,
  question: Question,
): Promise<Person> {
  const { authorizationCodeGrant, fetchUserInfo } = await import('openid-client');
  const tokens = await authorizationCodeGrant(configuration, callback, {
    expectedState: question.state,
    expectedNonce: question.nonce,
    pkceCodeVerifier: question.verifier,
  });
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider sent no ID token.');
  if (question.fresh && isStale(claims)) throw new Error('The provider did not ask for a login.');
  if (claims.email || !configuration.serverMetadata().userinfo_endpoint) {
    return personOf(claims, claims);
  }
  const userInfo = await fetchUserInfo(configuration, tokens.access_token, claims.sub);
  return personOf(claims, userInfo);
}

/** Checks the answer that the browser brought back, and asks the provider whom it stands for. */
export async function redeem(
  ctx: Context,
  provider: Provider,
  question: Question,
  answer: URLSearchParams,
): Promise<Person> {
  if (answer.get('error') === 'access_denied') {
    const message = `The login with ${provider.name} was cancelled or refused.`;
    throw new ApiError(403, 'provider_denied', message);
  }
  const configuration = await discover(ctx, provider);
  const callback = new URL(`${redirectUri(ctx, provider)}?${answer.toString()}`);
  return exchangeCode(configuration, callback, question).catch((err: Error) => {
    const reason = 'error' in err ? String(err.error).slice(0, 100) : undefined;
    ctx.log.warn({ err, reason, provider: provider.id }, 'A login with a provider failed');
    const message = `The login with ${provider.name} did not work. Please try again.`;
    throw new ApiError(400, 'provider_failed', message);
  });
}
