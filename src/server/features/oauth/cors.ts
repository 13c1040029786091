// CORS for the endpoints that programs call. None of them reads a cookie, so by default any origin
// may call them, and `CORS_ORIGINS` does not apply.
import type { FastifyRequest } from 'fastify';
import type { Context } from '../../shared/context.ts';
import { isPublic } from './clients/client.ts';
import { listOperatorClients } from './clients/find-clients.ts';
import { isWebUrl } from './clients/redirect-uris.ts';
import { PATHS } from './paths.ts';

const ALLOWANCES = {
  'access-control-allow-headers': 'authorization, *',
  'access-control-expose-headers': 'retry-after, www-authenticate',
  'access-control-max-age': '3600',
};

const isPublicDocument = ({ routeOptions: { url = '' } }: FastifyRequest): boolean =>
  url === PATHS.jwks || url.startsWith('/.well-known/');

/** An app that runs in a browser is a public client, and is served from a redirect URI's origin. */
async function isBrowserApp(ctx: Context, origin: string): Promise<boolean> {
  return (await listOperatorClients(ctx))
    .filter(isPublic)
    .flatMap(({ redirectUris }) => redirectUris.map((uri) => new URL(uri)))
    .some((url) => isWebUrl(url) && url.origin === origin);
}

export async function corsHeadersFor(
  ctx: Context,
  request: FastifyRequest,
): Promise<Record<string, string>> {
  if (!ctx.config.oauthStrict || isPublicDocument(request)) {
    return { ...ALLOWANCES, 'access-control-allow-origin': '*' };
  }
  const { origin } = request.headers;
  if (!origin || !(await isBrowserApp(ctx, origin))) return { vary: 'Origin' };
  return { ...ALLOWANCES, 'access-control-allow-origin': origin, vary: 'Origin' };
}
