// The protocol's endpoints are ordinary routes, so they get the server's headers, limits and log.
import type { FastifyError, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import type { ErrorReply } from '../../../contract/errors.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Api } from '../../shared/http/api.ts';
import { handleError } from '../../shared/http/error-handler.ts';
import { activate } from './activation.ts';
import { corsHeadersFor } from './cors.ts';
import { DISCOVERY, METADATA, PATHS } from './paths.ts';
import type * as endpoints from './provider/endpoints.ts';

type Endpoint = [methods: HTTPMethods[], url: string, handler: keyof typeof endpoints];

const FOR_BROWSERS: Endpoint[] = [
  [['GET', 'POST'], PATHS.authorization, 'authorize'],
  [['GET'], `${PATHS.authorization}/:id`, 'resume'],
  [['GET', 'POST'], PATHS.end_session, 'endSession'],
];

/** RFC 8414 puts the issuer's path after the well-known name, and OpenID Connect puts it before. */
function discoveryPaths(basePath: string): string[] {
  // The router would take other characters, such as `*`, for a pattern.
  const suffixes = /^[\w./~-]+$/.test(basePath) ? ['', basePath] : [''];
  return suffixes.flatMap((suffix) => [DISCOVERY + suffix, METADATA + suffix]);
}

const forPrograms = (basePath: string): Endpoint[] => [
  ...discoveryPaths(basePath).map((path): Endpoint => [['GET'], path, 'discover']),
  [['GET'], PATHS.jwks, 'passOn'],
  [['POST'], PATHS.token, 'issueTokens'],
  [['GET', 'POST'], PATHS.userinfo, 'passOn'],
  [['POST'], PATHS.introspection, 'introspect'],
  [['POST'], PATHS.revocation, 'passOn'],
  [['POST'], PATHS.device_authorization, 'authorizeDevice'],
  [['POST'], PATHS.registration, 'register'],
];

const ROUTE = { schema: { hide: true }, config: { public: true, cors: false } };

const noClients = (): ApiError =>
  new ApiError(404, 'invalid_client', 'No client exists yet. Add one with "foyer clients add".');

function addEndpoint(app: Api, ctx: Context, [method, url, name]: Endpoint): void {
  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    if (!(await activate(ctx))) throw noClients();
    return (await import('./provider/endpoints.ts'))[name](ctx, request, reply);
  }
  // A HEAD request from a link checker would otherwise use up an authorization request.
  app.route({ ...ROUTE, method, url, handler, exposeHeadRoute: false });
}

function addProgramEndpoints(app: Api, ctx: Context): void {
  app.addHook('onRequest', async (request, reply) => {
    void reply.headers(await corsHeadersFor(ctx, request));
  });
  for (const endpoint of forPrograms(ctx.config.basePath)) {
    addEndpoint(app, ctx, endpoint);
    app.options(endpoint[1], ROUTE, (_request, reply) => reply.code(204).send());
  }
}

function addBrowserEndpoints(app: Api, ctx: Context): void {
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (!request.headers.accept?.includes('text/html')) return handleError(error, request, reply);
    const isExplained = error instanceof ApiError;
    const isOurFault = !isExplained && (error.statusCode ?? 500) >= 500;
    if (isOurFault) request.log.error({ err: error }, 'A request failed');
    const code = isExplained ? error.type : isOurFault ? 'server_error' : 'invalid_request';
    void reply.redirect(`${ctx.config.publicUrl}/authorize/error?error=${code}`, 303);
  });
  for (const endpoint of FOR_BROWSERS) addEndpoint(app, ctx, endpoint);
}

export async function addEndpoints(app: Api, ctx: Context): Promise<void> {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  // Foyer's own errors, such as a rate limit's, also get the keys that OAuth clients look for.
  app.addHook('preSerialization', (_request, _reply, body: Partial<ErrorReply>, done) => {
    const { type: error, message } = body;
    done(null, error ? { ...body, error, error_description: message } : body);
  });
  for (const add of [addProgramEndpoints, addBrowserEndpoints]) {
    await app.register((scope: Api, _options, done) => {
      add(scope, ctx);
      done();
    });
  }
}
