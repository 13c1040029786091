// If a logout cannot reach the server, the SPA sets this cookie. Until it has sent the logout again,
// the session cookie must not let the next person at that browser into other apps.
import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Config } from '../../shared/config/config.ts';

const NAME = 'foyer_logout';

/** Under https the name has a prefix. A page of an earlier release may have set it without one. */
const NAMES = [`__Host-${NAME}`, NAME];

/** The value is the URL of the Foyer that it is meant for, since one host may have several. */
function namesSent({ publicUrl }: Config, { headers }: FastifyRequest): string[] {
  if (!headers.cookie?.includes(NAME)) return [];
  const cookies = parse(headers.cookie);
  return NAMES.filter((name) => cookies[name] === publicUrl);
}

export const hasPendingLogout = (config: Config, request: FastifyRequest): boolean =>
  namesSent(config, request).length > 0;

export function clearPendingLogout(config: Config, reply: FastifyReply): void {
  const options = { path: '/', maxAge: 0, secure: config.https };
  for (const name of namesSent(config, reply.request)) {
    void reply.header('set-cookie', serialize(name, '', options));
  }
}
