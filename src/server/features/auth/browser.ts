import type { FastifyReply, FastifyRequest } from 'fastify';
import type { TokenReply } from '../../../contract/auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { defineCookie } from '../../shared/http/cookies.ts';
import { type Visit, visitOf } from '../../shared/http/visit.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY } from '../../shared/time.ts';
import { type NewSession, SESSION_LIFETIME } from '../sessions/sessions.service.ts';

export const sessionCookie = defineCookie('foyer_session', SESSION_LIFETIME, { spansDomain: true });

/** Holds a mark for each of the last users who logged in with this browser. It grants nothing. */
const deviceCookie = defineCookie('foyer_device', 365 * DAY);

export const TRUST_LIFETIME = 30 * DAY;
/** Holds a secret for each user who may skip their second step in this browser. */
const trustCookie = defineCookie('foyer_trust', TRUST_LIFETIME);

/** How many users one browser is remembered for. */
const USERS_KEPT = 5;
const unpack = (cookie?: string): string[] => cookie?.split('~').slice(0, USERS_KEPT) ?? [];
const pack = (values: string[]): string => values.slice(0, USERS_KEPT).join('~');

/** A visit, with what the browser keeps from earlier logins. */
export interface Browser extends Visit {
  sessionSecret: string | undefined;
  marks: string[];
  trustSecrets: string[];
}

export const browserOf = ({ config }: Context, request: FastifyRequest): Browser => ({
  ...visitOf(request),
  sessionSecret: sessionCookie.read(config, request),
  marks: unpack(deviceCookie.read(config, request)),
  trustSecrets: unpack(trustCookie.read(config, request)),
});

export const holdsTrust = (browser: Browser, device: { secretHash: string }): boolean =>
  browser.trustSecrets.some((secret) => hashSecret(secret) === device.secretHash);

export function handOverTrust(ctx: Context, reply: FastifyReply, secret: string): void {
  const { trustSecrets } = browserOf(ctx, reply.request);
  trustCookie.set(ctx.config, reply, pack([secret, ...trustSecrets]));
}

/** A new password voids all marks, including that of whoever knew the old one. */
const markFor = ({ vault }: Context, user: User, nonce: string): string =>
  `${nonce}.${vault.digest('device', nonce, user.id, user.passwordHash ?? '')}`;

export const getMark = (ctx: Context, browser: Browser, user: User): string | undefined =>
  browser.marks.find((mark) => mark === markFor(ctx, user, mark.split('.')[0] ?? ''));

/** Hands a committed session to the browser. Every way of logging in ends here. */
export async function handOver(
  ctx: Context,
  reply: FastifyReply,
  session: NewSession,
): Promise<TokenReply> {
  const token = await ctx.tokens.issue(session.user, session.id);
  sessionCookie.set(ctx.config, reply, session.secret);
  const browser = browserOf(ctx, reply.request);
  if (!getMark(ctx, browser, session.user)) {
    const marks = [markFor(ctx, session.user, newSecret().slice(0, 16)), ...browser.marks];
    deviceCookie.set(ctx.config, reply, pack(marks));
  }
  return { token };
}
