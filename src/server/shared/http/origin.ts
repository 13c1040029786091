import type { FastifyRequest } from 'fastify';
import type { Config } from '../config/config.ts';
import { ApiError } from '../errors.ts';

function isOwnOrigin({ publicUrl, corsOrigins }: Config, { headers }: FastifyRequest): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site === 'same-origin') return true;
  // Browsers name the origin of every POST, so this is another kind of client.
  if (origin === undefined) return site === undefined || site === 'none';
  if (origin === new URL(publicUrl).origin || corsOrigins.includes(origin)) return true;
  // The same server under another of its names, such as 127.0.0.1 for localhost.
  return origin === `${new URL(publicUrl).protocol}//${host}`;
}

/** For routes that the cookie authenticates, which a browser would send for any page. */
export function requireOwnOrigin(config: Config, request: FastifyRequest): void {
  if (!isOwnOrigin(config, request)) {
    throw new ApiError(403, 'foreign_origin', 'Requests from this origin are not allowed.');
  }
}
