import swagger from '@fastify/swagger';
import type { RouteOptions } from 'fastify';
import { ErrorReply } from '../../../contract/errors.ts';
import type { Config } from '../config/config.ts';
import { version } from '../version.ts';
import type { Api } from './api.ts';

function schemesOf({ config }: RouteOptions): string[] {
  if (config?.public) return [];
  return config?.acceptsApiKey ? ['token', 'apiKey'] : ['token'];
}

/** Collects the schemas of the routes that are added after it, for `api.swagger()`. */
export async function describeRoutes(api: Api, config: Config): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: `${config.appName} API`, version },
      servers: [{ url: config.publicUrl }],
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
          apiKey: {
            type: 'http',
            scheme: 'bearer',
            description: 'A key from `foyer api-keys create`, or from the admin area',
          },
        },
      },
    },
    stripBasePath: false,
    transform: ({ schema, url, route }) => ({
      url,
      schema: {
        ...schema,
        tags: url.split('/').slice(2, 3),
        security: schemesOf(route).map((scheme) => ({ [scheme]: [] })),
        response: { ...(schema.response ?? { 200: { description: 'Done' } }), default: ErrorReply },
      },
    }),
  });
}
