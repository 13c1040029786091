import type { FastifyRequest, HTTPMethods } from 'fastify';
import { ApiError, notFound } from '../errors.ts';
import type { Api } from './api.ts';

const METHODS: HTTPMethods[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];

const wrongMethod = (allowed: string[]): ApiError =>
  new ApiError(405, 'method_not_allowed', 'Method Not Allowed', {
    headers: { allow: allowed.join(', ') },
  });

/** Refuses before the token or the body is looked at. */
function refuseAll(api: Api, path: string, refusal: (request: FastifyRequest) => ApiError): void {
  const refuse = (request: FastifyRequest): Promise<never> => Promise.reject(refusal(request));
  api.all(path, { config: { public: true }, schema: { hide: true }, onRequest: refuse }, refuse);
}

/** For a path that is known but allows no method. */
export function refuseEveryMethod(api: Api, path: string): void {
  refuseAll(api, path, () => wrongMethod([]));
}

/** 405 where the path has a route for another method, and 404 otherwise. */
export function refuseUnknownRoutes(api: Api): void {
  refuseAll(api, '/*', ({ url }) => {
    const allowed = METHODS.filter((method) => {
      const route = api.findRoute({ method, url });
      return !('*' in route.params);
    });
    return allowed.length > 0 ? wrongMethod(allowed) : notFound();
  });
}
