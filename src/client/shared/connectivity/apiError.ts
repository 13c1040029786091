/** A request that was refused or got no answer. Its message can be shown to the user. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 when nothing answered. */
    readonly statusCode: number,
    /** The JSON reply, whose `type` is a stable code. */
    readonly body: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

export interface Failure {
  message: string;
  statusCode: number;
}

export const UNEXPECTED = 'Something went wrong. Please try again.';

/** Whether the API refused with this status (a number) or this error `type` (a string). */
export const isApiError = (error: unknown, kind: number | string): error is ApiError =>
  error instanceof ApiError && (error.statusCode === kind || error.body.type === kind);

/** Turns anything that was thrown into plain data, which an action can carry. */
export const toFailure = (error: unknown): Failure =>
  error instanceof ApiError
    ? { message: error.message, statusCode: error.statusCode }
    : { message: UNEXPECTED, statusCode: 0 };
