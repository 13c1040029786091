import type { FastifyRequest, HookHandlerDoneFunction, RouteOptions } from 'fastify';
import { ApiError } from '../errors.ts';
import type { Api } from './api.ts';

type Check = (request: FastifyRequest, reply: unknown, done: HookHandlerDoneFunction) => void;

const requireContentType =
  (expected: string): Check =>
  ({ headers }, _reply, done) => {
    if (headers['content-type']?.split(';')[0]?.trim().toLowerCase() === expected) done();
    else
      done(new ApiError(415, 'unsupported_media_type', 'Invalid or missing Content-type header'));
  };

/**
 * A route's `onRequest` hooks look up ids before schema validation, and PostgreSQL refuses a NUL.
 */
const refuseNul: Check = ({ url }, _reply, done) => {
  if (url.includes('%00')) done(new ApiError(400, 'bad_request', 'The URL holds a NUL.'));
  else done();
};

const contentTypeOf = ({ schema }: RouteOptions): string | undefined =>
  schema?.consumes?.[0] ?? (schema?.body ? 'application/json' : undefined);

/**
 * Gives every route the same order of checks: token, content type, the route's own `onRequest`
 * (its permission), and only then the body.
 */
export function checkRequests(
  api: Api,
  authenticate: (request: FastifyRequest) => Promise<void>,
): void {
  api.decorateRequest('actor');
  api.decorateRequest('apiKey');
  api.addHook('onRoute', (route) => {
    const contentType = contentTypeOf(route);
    route.onRequest = [
      ...(route.config?.public ? [] : [authenticate]),
      ...(contentType ? [requireContentType(contentType)] : []),
      refuseNul,
      ...[route.onRequest ?? []].flat(),
    ];
  });
}
