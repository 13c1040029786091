import type { Api } from './api.ts';

export const BODY_LIMIT_BYTES = 100_000;

/** Parses JSON, and lets a route that takes no body ignore whatever content type comes with it. */
export function parseBodies(api: Api): void {
  const parseJson = api.getDefaultJsonParser('error', 'error');
  api.removeAllContentTypeParsers();
  api.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => {
      if (request.routeOptions.schema?.body) void parseJson(request, body, done);
      else done(null);
    },
  );
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, _body, done) => done(null));
}
