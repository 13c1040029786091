// Browsers do not keep cookies apart by port, and a `__Host-` cookie cannot be limited to a path. So
// all Foyers on one host share the session cookie: it is a list, and each changes only its own entry.
// A name for each Foyer would slip past the proxies that remove this cookie by name.
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Config } from '../../shared/config/config.ts';
import type { Context } from '../../shared/context.ts';
import { type Cookie, defineCookie, readList, writeList } from '../../shared/http/cookies.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { SECOND } from '../../shared/time.ts';
import { SESSION_LIFETIME } from '../sessions/sessions.manifest.ts';
import { listSessionsBySecret } from './session-cookie.queries.ts';

const defineSessionCookie = (minLifetime: number): Cookie =>
  defineCookie('foyer_session', ({ sessionTtl }) => Math.max(minLifetime, sessionTtl * SECOND), {
    spansDomain: true,
  });

/** @public For forks. Its `set` and `clear` would drop the entries of other Foyers. */
export const sessionCookie = defineSessionCookie(0);

/** While it holds other Foyers' entries, a short `SESSION_TTL` here must not end their sessions. */
const sharedCookie = defineSessionCookie(SESSION_LIFETIME);

/**
 * An entry is `SECRET.TAG`, or just `SECRET` if no other Foyer had an entry when it was written.
 */
const ENTRY = /^[\w-]{43}(\.[\w-]{8})?$/;

/** The tag lets a Foyer recognise and remove its own entry even after the session was deleted. */
const tagOf = ({ publicUrl }: Config): string => `.${hashSecret(publicUrl).slice(0, 8)}`;

const secretOf = (entry: string): string => entry.split('.')[0] ?? '';

/** The secrets that the browser sent, live or dead, for any Foyer. */
export const sentSecrets = (config: Config, request: FastifyRequest): string[] =>
  readList(sessionCookie, config, request).map(secretOf);

export interface HeldSessions {
  /** The secrets of the sessions that this Foyer has stored, newest first. */
  secrets: string[];
  /** The entries that may be another Foyer's, and so must stay in the cookie. */
  foreign: string[];
}

/** Call it before deleting a session: afterwards, its entry may look like another Foyer's. */
export async function getHeldSessions(
  { config, db }: Context,
  request: FastifyRequest,
): Promise<HeldSessions> {
  const entries = readList(sessionCookie, config, request);
  const byHash = new Map(entries.map(secretOf).map((secret) => [hashSecret(secret), secret]));
  const stored = byHash.size > 0 ? await listSessionsBySecret(db, [...byHash.keys()]) : [];
  const secrets = stored.flatMap(({ secretHash }) => byHash.get(secretHash) ?? []);
  const isOwn = (entry: string): boolean =>
    secrets.includes(secretOf(entry)) || entry.endsWith(tagOf(config));
  return { secrets, foreign: entries.filter((entry) => ENTRY.test(entry) && !isOwn(entry)) };
}

/** Makes `secret` this Foyer's only entry. */
export function setSessionCookie(
  config: Config,
  reply: FastifyReply,
  { foreign }: HeldSessions,
  secret: string,
): void {
  if (foreign.length === 0) sessionCookie.set(config, reply, secret);
  else writeList(sharedCookie, config, reply, [secret + tagOf(config), ...foreign]);
}

/** Takes this Foyer's entries out, and deletes the cookie if none is left. */
export function clearSessionCookie(
  config: Config,
  reply: FastifyReply,
  { foreign }: HeldSessions,
): void {
  writeList(sharedCookie, config, reply, foreign);
}
