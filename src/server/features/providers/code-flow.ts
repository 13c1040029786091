import type { IDToken, ServerMetadata } from 'openid-client';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { type Instant, SECOND } from '../../shared/time.ts';
import { discover, withClientSecret } from './discovery.ts';
import { describeFailure, loggable } from './failures.ts';
import { getLinkedUser } from './identities.queries.ts';
import { loginAgeOf } from './login-age.ts';
import { type Person, personOf, settlesEmail, withUserInfo } from './person.ts';

/** What ties a provider's answer to the question that was asked. */
export interface Question {
  state: string;
  nonce: string;
  verifier: string;
  /** The provider is to ask who they are, even if it remembers them. */
  fresh?: boolean;
  /** The provider is to let them choose an account, even if it remembers one. */
  choose?: boolean;
}

/** A person, and when the provider last checked who they are: null if it does not say. */
export type ProvenPerson = Person & { provenAt: Instant | null };

const FRESH_SECONDS = 5 * 60;
/** Entra ends the ID token's life with `max_age`, so 0 would leave no time to redeem it. */
const FRESH_LOGIN = { prompt: 'login', max_age: String(FRESH_SECONDS) };
/** Google sends `auth_time` for this, and not for `max_age`. */
const AUTH_TIME_CLAIM = JSON.stringify({ id_token: { auth_time: { essential: true } } });

/** A page of the SPA. Each provider has its own, so none can answer for another. */
const redirectUri = ({ config }: Context, { id }: Provider): string =>
  `${config.publicUrl}/providers/${id}/callback`;

/** Every provider must take `login`, but one may refuse `select_account` unless it lists it. */
function promptToChoose({ prompt_values_supported: listed }: ServerMetadata): string | undefined {
  if (!Array.isArray(listed)) return 'login';
  return ['select_account', 'login'].find((prompt) => listed.includes(prompt));
}

export async function authorizationUrl(
  ctx: Context,
  provider: Provider,
  { state, nonce, verifier, fresh, choose }: Question,
): Promise<string> {
  const { buildAuthorizationUrl, calculatePKCECodeChallenge } = await import('openid-client');
  const configuration = await discover(ctx, provider);
  const server = configuration.serverMetadata();
  const prompt = choose && promptToChoose(server);
  return buildAuthorizationUrl(configuration, {
    redirect_uri: redirectUri(ctx, provider),
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(prompt && { prompt }),
    ...(fresh && FRESH_LOGIN),
    ...((fresh || server.claims_parameter_supported) && { claims: AUTH_TIME_CLAIM }),
  }).href;
}

interface Grant {
  claims: IDToken;
  accessToken: string;
  /** As far as the ID token describes them. */
  person: Person;
}

const loginFailed = ({ name }: Provider): ApiError =>
  new ApiError(400, 'provider_failed', `The login with ${name} did not work. Please try again.`);

function staleLogin({ name }: Provider): ApiError {
  const message =
    `${name} did not ask you to log in again, so it cannot confirm that it is you. ` +
    'Log in as usual, then use a passkey or have a link mailed to set a password.';
  return new ApiError(400, 'provider_failed', message, { details: { stale: true } });
}

async function exchangeCode(
  ctx: Context,
  provider: Provider,
  { state, nonce, verifier }: Question,
  answer: URLSearchParams,
): Promise<Grant> {
  const { authorizationCodeGrant } = await import('openid-client');
  const callback = new URL(`${redirectUri(ctx, provider)}?${answer.toString()}`);
  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
  const warn = async (err: Error, what: string): Promise<void> =>
    ctx.log.warn(await describeFailure(provider, err, [verifier, ...answer.getAll('code')]), what);
  try {
    const tokens = await withClientSecret(
      ctx,
      provider,
      (configuration) => authorizationCodeGrant(configuration, callback, checks),
      (refusal) => warn(refusal, 'A provider refused the client secret; trying the other method'),
    );
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider sent no ID token.');
    return { claims, accessToken: tokens.access_token, person: personOf(claims, claims) };
  } catch (error) {
    if (error instanceof ApiError) throw error;
    await warn(error as Error, 'A login with a provider failed');
    throw loginFailed(provider);
  }
}

/** Asks userinfo for what the ID token leaves out. A linked user's login needs nothing of it. */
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

/** Checks the answer that the browser brought back, and asks the provider whom it stands for. */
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
  const grant = await exchangeCode(ctx, provider, question, answer);
  const age = loginAgeOf(grant.claims);
  if (question.fresh && age !== null && age > FRESH_SECONDS * SECOND) {
    ctx.log.warn({ provider: provider.id }, 'A provider did not ask for a new login');
    throw staleLogin(provider);
  }
  const provenAt = age === null ? null : ctx.clock.now() - age;
  return { ...(await completePerson(ctx, provider, question, grant)), provenAt };
}
