import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import { fastify, type FastifyBaseLogger } from 'fastify';
import type { Context } from '../context.ts';
import type { Api } from './api.ts';
import { BODY_LIMIT_BYTES } from './bodies.ts';
import { handleError } from './error-handler.ts';
import { allowOtherOrigins, setSecurityHeaders } from './headers.ts';
import { requestId, RequestLog } from './request-log.ts';
import { compileSchemas } from './schemas.ts';

/** A proxy may or may not strip the base path. Routes never see it. */
const withoutBase = (basePath: string, url: string): string =>
  url.startsWith(basePath) && /^([/?]|$)/.test(url.slice(basePath.length))
    ? url.slice(basePath.length).replace(/^\/?/, '/')
    : url;

/** A Fastify instance with what holds for every reply, and no routes yet. */
export async function createServer({ config, log }: Context): Promise<Api> {
  const { basePath, trustProxy } = config;
  const loggerInstance: FastifyBaseLogger = log;
  const app = fastify({
    loggerInstance,
    logController: new RequestLog(),
    genReqId: requestId,
    bodyLimit: BODY_LIMIT_BYTES,
    trustProxy: trustProxy.length > 0 && trustProxy,
    rewriteUrl: basePath ? ({ url = '/' }) => withoutBase(basePath, url) : undefined,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: handleError,
  }).withTypeProvider<TypeBoxTypeProvider>();

  app.setErrorHandler(handleError);
  compileSchemas(app);
  setSecurityHeaders(app, config);
  await allowOtherOrigins(app, config);
  return app;
}
