import { codeOf } from '../../db/errors.ts';
import type { Provider } from '../../shared/config/services.ts';
import { ApiError } from '../../shared/errors.ts';

const LONGEST_TEXT = 500;

interface Explanation {
  error?: unknown;
  error_description?: unknown;
}

/** The `error` code with which a provider has refused a request, such as `invalid_grant`. */
export const oauthErrorOf = (failure: Error): unknown =>
  'error' in failure ? failure.error : undefined;

export function loginFailed({ name }: Provider, failure?: Error): ApiError {
  // GitHub gives no token to a user whose primary email it has not verified.
  const message =
    failure && oauthErrorOf(failure) === 'unverified_user_email'
      ? `Verify your primary email at ${name}, and then try again.`
      : `The login with ${name} did not work. Please try again.`;
  return new ApiError(400, 'provider_failed', message);
}

/** Tells the operator why `url` gave no answer. Returns undefined if it did give one. */
export function explainConnection(error: Error, url: string): string | undefined {
  const { cause } = error;
  const reason = codeOf(cause) || (cause instanceof Error ? cause.message : error.message);
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(reason)) {
    return `The certificate of ${url} is not trusted (${reason}). Renew it, or name its CA's file in NODE_EXTRA_CA_CERTS.`;
  }
  if (codeOf(error) !== 'OAUTH_TIMEOUT' && error.message !== 'fetch failed') return undefined;
  return `${url} cannot be reached (${reason}). Check the URL, and that this machine may connect to it.`;
}

/** An OAuth error has its reason in the body or in `WWW-Authenticate`, and any other in `cause`. */
async function explanationOf(failure: Error): Promise<Explanation> {
  const oidc = await import('openid-client');
  if (failure instanceof oidc.WWWAuthenticateChallengeError) {
    const body = (await failure.response.json().catch(() => null)) as Explanation | null;
    return { ...body, ...failure.cause.find(({ parameters }) => parameters.error)?.parameters };
  }
  if ('error' in failure) return failure;
  return failure.cause instanceof Error ? { error_description: failure.cause.message } : {};
}

/** Turns a provider's error text into one short line, with the given secrets masked. */
export function loggable(text: unknown, secrets: string[]): string | undefined {
  if (typeof text !== 'string') return undefined;
  return secrets
    .filter(Boolean)
    .reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text)
    .slice(0, LONGEST_TEXT)
    .replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ');
}

/**
 * The fields to log when a call to a provider fails. The client secret is masked, and so is every
 * secret in `sent`.
 */
export async function describeFailure(
  provider: Provider,
  err: Error,
  sent: string[] = [],
): Promise<object> {
  const explanation = await explanationOf(err);
  const secrets = [provider.clientSecret, ...sent];
  return {
    err,
    provider: provider.id,
    reason: loggable(explanation.error, secrets),
    description: loggable(explanation.error_description, secrets),
  };
}
