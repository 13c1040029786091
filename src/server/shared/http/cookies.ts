import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Config } from '../config/config.ts';
import { SECOND } from '../time.ts';

export interface Cookie {
  read: (config: Config, request: FastifyRequest) => string | undefined;
  /**
   * Returns every cookie of this name, oldest first. There is one for each domain it was set for.
   */
  readAll: (config: Config, request: FastifyRequest) => string[];
  set: (config: Config, reply: FastifyReply, value: string) => void;
  clear: (config: Config, reply: FastifyReply) => void;
}

/** An HttpOnly, SameSite=Lax cookie. `COOKIE_DOMAIN` applies to it only if `spansDomain` is set. */
export function defineCookie(
  name: string,
  lifetime: number | ((config: Config) => number),
  { spansDomain = false } = {},
): Cookie {
  const domainOf = (config: Config): string | undefined =>
    spansDomain ? config.cookieDomain : undefined;

  const lifetimeOf = typeof lifetime === 'number' ? () => lifetime : lifetime;

  function nameOf(config: Config): string {
    if (!config.https) return name;
    return `${domainOf(config) ? '__Secure-' : '__Host-'}${name}`;
  }

  function write(config: Config, reply: FastifyReply, value: string, maxAge: number): void {
    const scope = { path: '/', domain: domainOf(config), secure: config.https, maxAge };
    const cookie = serialize(nameOf(config), value, { ...scope, httpOnly: true, sameSite: 'lax' });
    void reply.header('set-cookie', cookie);
  }

  function readAll(config: Config, { headers }: FastifyRequest): string[] {
    // Given the whole header, `parse` would keep only the first cookie of each name.
    const pairs = headers.cookie?.split(';') ?? [];
    return pairs.flatMap((pair) => parse(pair)[nameOf(config)] || []);
  }

  return {
    read: (config, request) => readAll(config, request)[0],
    readAll,
    set: (config, reply, value) => write(config, reply, value, lifetimeOf(config) / SECOND),
    clear: (config, reply) => write(config, reply, '', 0),
  };
}

const SEPARATOR = '~';
const MAX_ENTRIES = 10;
const MAX_COOKIES = 5;

/** The entries of a cookie that holds a list, from all cookies of its name. */
export function readList(cookie: Cookie, config: Config, request: FastifyRequest): string[] {
  const values = cookie.readAll(config, request).slice(-MAX_COOKIES).reverse();
  return [...new Set(values.flatMap((value) => value.split(SEPARATOR, MAX_ENTRIES)))];
}

/** Stores the first ten entries. An empty list deletes the cookie. */
export function writeList(
  cookie: Cookie,
  config: Config,
  reply: FastifyReply,
  entries: string[],
): void {
  if (entries.length === 0) cookie.clear(config, reply);
  else cookie.set(config, reply, entries.slice(0, MAX_ENTRIES).join(SEPARATOR));
}
