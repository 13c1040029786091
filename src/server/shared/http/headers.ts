import type { Config } from '../config/config.ts';
import type { Api } from './api.ts';

/** The default headers of every reply. Pages and assets override the CSP or the caching. */
export const securityHeaders = ({ https }: Config): Record<string, string> => ({
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; base-uri 'none'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  // Over plain http, browsers ignore it and log an error.
  ...(https && { 'cross-origin-opener-policy': 'same-origin' }),
  ...(https && { 'strict-transport-security': 'max-age=31536000; includeSubDomains' }),
});

export async function allowOtherOrigins(app: Api, { corsOrigins }: Config): Promise<void> {
  if (corsOrigins.length === 0) return;
  await app.register(import('@fastify/cors'), {
    origin: corsOrigins,
    credentials: true,
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: [
      'content-disposition',
      'etag',
      'link',
      'location',
      'retry-after',
      'www-authenticate',
    ],
    maxAge: 3600,
    strictPreflight: false,
  });
}
