import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Config } from '../config/config.ts';
import { SECOND } from '../time.ts';

export interface Cookie {
  read: (config: Config, request: FastifyRequest) => string | undefined;
  set: (config: Config, reply: FastifyReply, value: string) => void;
  clear: (config: Config, reply: FastifyReply) => void;
}

/** An HttpOnly, SameSite=Lax cookie. Only one that `spansDomain` follows `COOKIE_DOMAIN`. */
export function defineCookie(name: string, lifetime: number, { spansDomain = false } = {}): Cookie {
  const domainOf = (config: Config): string | undefined =>
    spansDomain ? config.cookieDomain : undefined;

  function nameOf(config: Config): string {
    if (!config.https) return name;
    return `${domainOf(config) ? '__Secure-' : '__Host-'}${name}`;
  }

  function write(config: Config, reply: FastifyReply, value: string, maxAge: number): void {
    const scope = { path: '/', domain: domainOf(config), secure: config.https, maxAge };
    const cookie = serialize(nameOf(config), value, { ...scope, httpOnly: true, sameSite: 'lax' });
    void reply.header('set-cookie', cookie);
  }

  return {
    read: (config, request) => parse(request.headers.cookie ?? '')[nameOf(config)] || undefined,
    set: (config, reply, value) => write(config, reply, value, lifetime / SECOND),
    clear: (config, reply) => write(config, reply, '', 0),
  };
}
