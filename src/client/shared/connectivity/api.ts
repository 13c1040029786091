import type { TokenReply } from '../../../contract/auth.ts';
import type { BotChallenge } from '../../../contract/bot-check.ts';
import { basePathOf, type Settings } from '../settings/settings.ts';
import { ApiError, isApiError, UNEXPECTED } from './apiError.ts';
import { type FetchOptions, fetchReply, type Reply, type Transport } from './fetchReply.ts';
import { createTokens, signedOut, type Tokens } from './tokens.ts';

interface Options extends FetchOptions {
  /** Sends no token. A 401 is then an ordinary refusal, and does not renew the token. */
  public?: boolean;
  /**
   * The reply sets or clears the session cookie. Such requests are sent one at a time, in order.
   */
  setsCookie?: boolean;
}

/** What a function of a feature's `*.api.ts` returns. */
export type Answer<Body = unknown> = Promise<Reply<Body>>;

type Write = <Body>(path: string, body?: unknown, options?: Options) => Answer<Body>;

export interface Api {
  get: <Body>(path: string, options?: Options) => Answer<Body>;
  post: Write;
  put: Write;
  patch: Write;
  delete: Write;
  tokens: Tokens;
}

/** A template tag for API paths. It escapes each value, so an id cannot change the path. */
export const path = (parts: TemplateStringsArray, ...values: string[]): string =>
  String.raw({ raw: parts }, ...values.map(encodeURIComponent));

/** Returns the token in a reply, or throws an `ApiError` if there is none. */
export function requireToken({ body }: Reply<Partial<TokenReply> | undefined>): string {
  if (typeof body?.token !== 'string' || !body.token) throw new ApiError(UNEXPECTED, 200);
  return body.token;
}

/** Returns a reply's body, or throws an `ApiError` if the body is empty or has no value at `key`. */
export function requireBody<Body>({ body }: Reply<Body>, key?: keyof Body): Body {
  const isMissing = key === undefined ? body === undefined : !body?.[key];
  if (isMissing) throw new ApiError(UNEXPECTED, 200);
  return body;
}

/** Repeats a request, with the solution, if the server answers it with a proof-of-work challenge. */
async function fetchPastBotCheck<Body>(url: string, options: FetchOptions): Answer<Body> {
  try {
    return await fetchReply(url, options);
  } catch (error) {
    if (!isApiError(error, 'bot_check_required')) throw error;
    const { solve } = await import('../bot-check/solve.ts');
    const altcha = await solve(error.body.altcha as BotChallenge);
    return fetchReply(url, { ...options, body: { ...(options.body as object), altcha } });
  }
}

export function createApi(settings: Settings, transport?: Transport): Api {
  const base = settings.externalApi ?? `${basePathOf(settings)}/api`;

  const tokens = createTokens(async () => {
    if (settings.externalApi) throw signedOut();
    return requireToken(await send('/token/refresh', { method: 'POST', public: true }));
  });

  function send<Body>(route: string, options: Options): Answer<Body> {
    const sendWith = (headers?: Record<string, string>): Answer<Body> =>
      fetchPastBotCheck(base + route, {
        transport,
        ...options,
        headers: { ...options.headers, ...headers },
      });
    return options.public
      ? sendWith()
      : tokens.authorize((token) => sendWith({ Authorization: `Bearer ${token}` }));
  }

  let lastToSetCookie: Promise<unknown> = Promise.resolve();

  function sendInTurn<Body>(route: string, options: Options): Answer<Body> {
    const answer = lastToSetCookie.then(() => send<Body>(route, options));
    lastToSetCookie = answer.catch(() => undefined);
    return answer;
  }

  const write =
    (method: string): Write =>
    (route, body, options) =>
      (options?.setsCookie ? sendInTurn : send)(route, { ...options, method, body });

  return {
    get: (route, options) => send(route, { ...options, method: 'GET' }),
    post: write('POST'),
    put: write('PUT'),
    patch: write('PATCH'),
    delete: write('DELETE'),
    tokens,
  };
}
