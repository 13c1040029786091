import type { IDToken, TokenEndpointResponse, TokenEndpointResponseHelpers } from 'openid-client';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { type Instant, SECOND } from '../../shared/time.ts';
import { FRESH_SECONDS, type Question, redirectUri } from './authorization-request.ts';
import { discover, withClientSecret } from './discovery.ts';
import { describeFailure, loggable, loginFailed } from './failures.ts';
import { getLinkedUser } from './identities.queries.ts';
import { loginAgeOf } from './login-age.ts';
import { type Person, personOf, settlesEmail, withUserInfo } from './person.ts';

/** @public Forks import these from here. */
export { authorizationUrl, type Question } from './authorization-request.ts';

/** `provenAt` is when the provider last authenticated the person, or null if it does not say. */
export type ProvenPerson = Person & { provenAt: Instant | null };

type Tokens = TokenEndpointResponse & TokenEndpointResponseHelpers;

interface Grant {
  claims: IDToken;
  accessToken: string;
  /** Built from the ID token alone, without userinfo. */
  person: Person;
}

const accessTokenOf = (tokens: Tokens): string => tokens.access_token;

function grantOf(tokens: Tokens): Grant {
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider sent no ID token.');
  return { claims, accessToken: tokens.access_token, person: personOf(claims, claims) };
}

function staleLogin({ name }: Provider): ApiError {
  const message =
    `${name} did not ask you to log in again, so it cannot confirm that it is you. ` +
    'Log in as usual, then use a passkey or have a link mailed to set a password.';
  return new ApiError(400, 'provider_failed', message, { details: { stale: true } });
}

/** Exchanges the code for tokens, and returns what `read` makes of them. */
async function exchangeCode<T>(
  ctx: Context,
  provider: Provider,
  { state, nonce, verifier }: Question,
  answer: URLSearchParams,
  read: (tokens: Tokens) => T,
): Promise<T> {
  const { authorizationCodeGrant } = await import('openid-client');
  const callback = new URL(`${redirectUri(ctx, provider)}?${answer.toString()}`);
  const { oauth2 } = provider;
  // With no issuer to compare it to, the provider's own redirect URI has to prevent a mix-up.
  if (oauth2 && !oauth2.callbackIssuer) callback.searchParams.delete('iss');
  const expectedNonce = oauth2 ? undefined : nonce;
  const checks = { expectedState: state, expectedNonce, pkceCodeVerifier: verifier };
  const warn = async (err: Error, what: string): Promise<void> =>
    ctx.log.warn(await describeFailure(provider, err, [verifier, ...answer.getAll('code')]), what);
  try {
    const tokens = await withClientSecret(
      ctx,
      provider,
      (configuration) => authorizationCodeGrant(configuration, callback, checks),
      (refusal) => warn(refusal, 'A provider refused the client secret; trying the other method'),
    );
    return read(tokens);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    await warn(error as Error, 'A login with a provider failed');
    throw loginFailed(provider, error as Error);
  }
}

/**
 * Asks userinfo for what the ID token leaves out. The login of an already linked user skips this.
 */
async function completePerson(
  ctx: Context,
  provider: Provider,
  { choose }: Question,
  { claims, accessToken, person }: Grant,
): Promise<Person> {
  if (settlesEmail(claims) || (!choose && (await getLinkedUser(ctx.db, person)))) return person;
  const configuration = await discover(ctx, provider);
  if (!configuration.serverMetadata().userinfo_endpoint) return person;
  const { fetchUserInfo } = await import('openid-client');
  return fetchUserInfo(configuration, accessToken, claims.sub).then(
    (userInfo) => personOf(claims, withUserInfo(claims, userInfo)),
    async (err: Error) => {
      const failure = await describeFailure(provider, err, [accessToken]);
      ctx.log.warn(failure, "A provider's userinfo failed");
      if (!claims.email) throw loginFailed(provider);
      return person;
    },
  );
}

/** Validates the callback's parameters, exchanges the code, and returns who logged in. */
export async function redeem(
  ctx: Context,
  provider: Provider,
  question: Question,
  answer: URLSearchParams,
): Promise<ProvenPerson> {
  if (answer.get('error') === 'access_denied') {
    const description = loggable(answer.get('error_description'), []);
    ctx.log.info({ provider: provider.id, description }, 'A provider denied a login');
    const message = `The login with ${provider.name} was cancelled or refused.`;
    throw new ApiError(403, 'provider_denied', message);
  }
  if (provider.oauth2) {
    const { identify } = await import('./oauth2/identify.ts');
    const accessToken = await exchangeCode(ctx, provider, question, answer, accessTokenOf);
    const grant = { accessToken, isLinking: question.choose };
    // Such a service does not say when it last authenticated the person, so this is never proof.
    return { ...(await identify(ctx, provider, provider.oauth2, grant)), provenAt: null };
  }
  const grant = await exchangeCode(ctx, provider, question, answer, grantOf);
  const age = loginAgeOf(grant.claims);
  if (question.fresh && age !== null && age > FRESH_SECONDS * SECOND) {
    ctx.log.warn({ provider: provider.id }, 'A provider did not ask for a new login');
    throw staleLogin(provider);
  }
  const provenAt = age === null ? null : ctx.clock.now() - age;
  return { ...(await completePerson(ctx, provider, question, grant)), provenAt };
}
