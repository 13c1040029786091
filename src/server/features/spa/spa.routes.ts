import { existsSync } from 'node:fs';
import { fastifyStatic, type FastifyStaticOptions } from '@fastify/static';
import type { FastifyRequest } from 'fastify';
import { publicSettings } from '../../shared/config/public-settings.ts';
import { notFound } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import { BUILD, createPages } from './spa.service.ts';

const ENCODINGS = ['br', 'gzip'] as const;

const ASSETS: FastifyStaticOptions = {
  root: `${BUILD}assets`,
  prefix: '/assets/',
  preCompressed: true,
  setHeaders: (response) => void response.setHeader('vary', 'accept-encoding'),
  // An asset's file name changes with its content, so there is nothing to revalidate.
  immutable: true,
  maxAge: '1y',
  etag: false,
  lastModified: false,
};

/** True for a request such as `/favicon.ico`, which should get a 404 and not the SPA's HTML. */
const wantsFile = (path: string, { headers }: FastifyRequest): boolean =>
  path.startsWith('/.well-known/') ||
  (/\.\w+$/.test(path) && !headers.accept?.includes('text/html'));

export const spa: Feature = {
  async routes(app, ctx) {
    const pageAt = createPages(publicSettings(ctx.config));

    // In development, webpack serves the pages and there may be no build.
    if (existsSync(`${BUILD}assets`)) await app.register(fastifyStatic, ASSETS);

    app.get('/*', { schema: { hide: true } }, async (request, reply) => {
      const [path = '/'] = request.url.split('?');
      if (wantsFile(path, request)) throw notFound();
      const { policy, bodies } = await pageAt(path);
      const accepted = String(request.headers['accept-encoding']).split(/\s*,\s*/);
      const encoding = ENCODINGS.find((name) => accepted.includes(name));
      if (encoding) void reply.header('content-encoding', encoding);
      return reply
        .type('text/html; charset=utf-8')
        .headers({
          'cache-control': 'no-cache',
          'content-security-policy': policy,
          vary: 'accept-encoding',
        })
        .send(bodies[encoding ?? 'identity']);
    });

    app.setNotFoundHandler(() => {
      throw notFound();
    });
  },
};
