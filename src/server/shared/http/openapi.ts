import swagger from '@fastify/swagger';
import type { TObject } from '@sinclair/typebox';
import type { RouteOptions } from 'fastify';
import type { Config } from '../config/config.ts';
import { version } from '../version.ts';
import type { Api } from './api.ts';
import { describeReplies, listNamedSchemas } from './openapi-replies.ts';

function schemesOf({ config }: RouteOptions): string[] {
  if (config?.public) return [];
  return config?.acceptsApiKey ? ['token', 'apiKey'] : ['token'];
}

/** A parameter with a default is required only in a handler's type, not of the caller. */
const withOptionalDefaults = (query: TObject): object => ({
  ...query,
  required: query.required?.filter((name) => query.properties[name]?.default === undefined),
});

/** Collects the schemas of the routes that are added after it, for `api.swagger()`. */
export async function describeRoutes(api: Api, config: Config): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: `${config.appName} API`, version },
      servers: [{ url: config.publicUrl }],
      components: {
        schemas: listNamedSchemas(config),
        securitySchemes: {
          token: {
            type: 'http',
            scheme: 'bearer',
            bearerFormat: 'JWT',
            description:
              "A user's token. An admin's sensitive changes also need the header `Admin-Proof`, from `POST /api/admin/proof`.",
          },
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
        querystring: schema.querystring && withOptionalDefaults(schema.querystring as TObject),
        response: describeReplies(schema),
      },
    }),
  });
}
