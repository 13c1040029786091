import type { FastifyRequest } from 'fastify';
import type { Config } from '../config/config.ts';
import { ApiError } from '../errors.ts';

function isOwnOrigin({ publicUrl, corsOrigins }: Config, { headers }: FastifyRequest): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site === 'same-origin') return true;
  // Browsers send `Origin` with every POST, so a request without it comes from another client.
  if (origin === undefined) return site === undefined || site === 'none';
  if (origin === new URL(publicUrl).origin || corsOrigins.includes(origin)) return true;
  // The same server under another of its names, such as 127.0.0.1 for localhost.
  return origin === `${new URL(publicUrl).protocol}//${host}`;
}

/**
 * CSRF protection for routes that authenticate by cookie, which a browser also sends for other
 * pages.
 */
export function requireOwnOrigin(config: Config, request: FastifyRequest): void {
  if (!isOwnOrigin(config, request)) {
    throw new ApiError(403, 'foreign_origin', 'Requests from this origin are not allowed.');
  }
}
