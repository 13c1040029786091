import { ApiError, UNEXPECTED } from './apiError.ts';

const TIMEOUT_MS = 30_000;
const UNREACHABLE = 'The server could not be reached. Check your connection and try again.';

export type Transport = (url: string, init: RequestInit) => Promise<Response>;

export interface FetchOptions {
  method?: string;
  /** Sent as JSON, unless it is `FormData`. */
  body?: unknown;
  headers?: Record<string, string>;
  /** Read the reply as a `Blob`. */
  blob?: boolean;
  /** Used instead of `fetch`, for example to report the progress of an upload. */
  transport?: Transport;
}

export interface Reply<Body> {
  body: Body;
  headers: Headers;
}

const browserFetch: Transport = async (url, init) => {
  if (typeof fetch === 'undefined') await import('whatwg-fetch');
  return fetch(url, init);
};

function toInit({ method, body, headers, blob }: FetchOptions): RequestInit {
  const isUpload = body instanceof FormData;
  const isJson = body !== undefined && !isUpload;
  return {
    method,
    body: isUpload ? body : JSON.stringify(body),
    headers: {
      Accept: 'application/json',
      ...(isJson && { 'Content-Type': 'application/json' }),
      ...headers,
    },
    // Uploads and downloads have no time limit.
    signal: isUpload || blob ? undefined : AbortSignal.timeout(TIMEOUT_MS),
  };
}

async function toRefusal(response: Response): Promise<ApiError> {
  const body: Record<string, unknown> = Object(await response.json().catch(() => undefined));
  const { message } = body;
  const isForPeople = typeof message === 'string' && message !== '' && response.status !== 500;
  return new ApiError(isForPeople ? message : UNEXPECTED, response.status, body);
}

async function readBody(response: Response, { blob }: FetchOptions): Promise<unknown> {
  if (blob) return response.blob();
  const text = await response.text();
  return text ? JSON.parse(text) : undefined;
}

/** One HTTP exchange. Whatever goes wrong, it rejects with an `ApiError`. */
export async function fetchReply<Body>(url: string, options: FetchOptions): Promise<Reply<Body>> {
  const response = await (options.transport ?? browserFetch)(url, toInit(options)).catch(() => {
    throw new ApiError(UNREACHABLE, 0);
  });
  if (!response.ok) throw await toRefusal(response);
  const body = await readBody(response, options).catch(() => {
    throw new ApiError(UNEXPECTED, response.status);
  });
  return { body: body as Body, headers: response.headers };
}
