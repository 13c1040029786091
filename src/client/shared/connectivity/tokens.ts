import { ApiError, isApiError } from './apiError.ts';

/** Called with each renewed token, or with `undefined` when the session has ended. */
type Listener = (token: string | undefined) => void;

export interface Tokens {
  /**
   * Starts a session with this token, or ends the session. A renewal that is still under way for
   * the previous session is ignored.
   */
  set: (token: string | undefined) => void;
  /** Asks for a new token. Concurrent callers share one request. */
  renew: () => Promise<string>;
  /** Runs `send` with a token and, if that is refused, once more with a renewed one. */
  authorize: <Result>(send: (token: string) => Promise<Result>) => Promise<Result>;
  listen: (listener: Listener) => void;
}

interface Session {
  token?: string;
  renewal?: Promise<string>;
  ended?: boolean;
}

export const signedOut = (): ApiError => new ApiError('Please log in to continue.', 401);

/** Keeps the access token in memory. Only a 401 renews it, so the device's clock never matters. */
export function createTokens(fetchToken: () => Promise<string>): Tokens {
  let current: Session = {};
  let listener: Listener | undefined;

  async function fetchFor(session: Session): Promise<string> {
    const token = await fetchToken().catch((error: unknown) => {
      if (!isApiError(error, 401)) throw error;
      return undefined;
    });
    session.token = token;
    if (session === current) listener?.(token);
    // Check again: the listener starts a new session if the token belongs to another user.
    if (session !== current || !token) throw signedOut();
    return token;
  }

  function renew(session: Session): Promise<string> {
    session.renewal ??= fetchFor(session).finally(() => delete session.renewal);
    return session.renewal;
  }

  async function authorize<Result>(send: (token: string) => Promise<Result>): Promise<Result> {
    const session = current;
    if (session.ended) throw signedOut();
    const token = session.token ?? (await renew(session));
    return send(token).catch(async (error: unknown) => {
      if (!isApiError(error, 401) || session !== current) throw error;
      const newer = session.token === token ? undefined : session.token;
      return send(newer ?? (await renew(session)));
    });
  }

  return {
    set: (token) => void (current = { token, ended: !token }),
    renew: () => renew(current.ended ? (current = {}) : current),
    authorize,
    listen: (next) => void (listener = next),
  };
}
