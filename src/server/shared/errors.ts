interface Extras {
  headers?: Record<string, string>;
  /** Further keys for the reply's body. */
  details?: Record<string, unknown>;
}

/** An error that is sent to the API's caller. `type` is a stable code; `message` is for people. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    message: string,
    readonly extras: Extras = {},
  ) {
    super(message);
  }
}

/** A mistake in set-up or on the command line: printed as one line, with no stack trace. */
export class OperatorError extends Error {}

export const forbidden = (): ApiError => new ApiError(403, 'forbidden', 'Access Denied.');

export const notFound = (): ApiError => new ApiError(404, 'not_found', 'Not Found');

export const missingToken = (): ApiError =>
  new ApiError(400, 'missing_token', 'You must submit a token.');

export const badLink = (): ApiError =>
  new ApiError(400, 'invalid_link', 'This link has expired or has already been used.');

export const unauthorized = (
  type: string,
  message: string,
  headers?: Extras['headers'],
): ApiError =>
  new ApiError(401, type, message, { headers: { 'www-authenticate': 'Bearer', ...headers } });

export const noSession = (headers?: Extras['headers']): ApiError =>
  unauthorized('no_session', 'You are not logged in.', headers);

export const unavailable = (type: string, message: string): ApiError =>
  new ApiError(503, type, message, { headers: { 'retry-after': '2' } });
