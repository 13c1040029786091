import type { Provider } from '../../shared/config/services.ts';

const LONGEST_TEXT = 500;

interface Explanation {
  error?: unknown;
  error_description?: unknown;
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
