import { ApiError, isApiError } from './apiError.ts';

/** Hears of each renewed token, and of the session's end as `undefined`. */
type Listener = (token: string | undefined) => void;

export interface Tokens {
  /** Starts a session with this token, or ends it. Replies meant for the one before are dropped. */
  set: (token: string | undefined) => void;
  /** Asks for a new token. Callers at the same time share one request. */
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
    // The listener starts another session if the token turns out to be another user's.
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
