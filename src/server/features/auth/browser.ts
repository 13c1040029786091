import type { FastifyReply, FastifyRequest } from 'fastify';
import type { TokenReply } from '../../../contract/auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { defineCookie } from '../../shared/http/cookies.ts';
import { type Visit, visitOf } from '../../shared/http/visit.ts';
import { newSecret } from '../../shared/secrets.ts';
import { DAY } from '../../shared/time.ts';
import { type NewSession, SESSION_LIFETIME } from '../sessions/sessions.service.ts';

export const sessionCookie = defineCookie('foyer_session', SESSION_LIFETIME, { spansDomain: true });

/** Holds a mark for each of the last users who logged in with this browser. It grants nothing. */
const deviceCookie = defineCookie('foyer_device', 365 * DAY);
const MARKS_KEPT = 5;

/** A visit, with what the browser keeps from earlier logins. */
export interface Browser extends Visit {
  sessionSecret: string | undefined;
  marks: string[];
}

export const browserOf = ({ config }: Context, request: FastifyRequest): Browser => ({
  ...visitOf(request),
  sessionSecret: sessionCookie.read(config, request),
  marks: deviceCookie.read(config, request)?.split('~').slice(0, MARKS_KEPT) ?? [],
});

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
    deviceCookie.set(ctx.config, reply, marks.slice(0, MARKS_KEPT).join('~'));
  }
  return { token };
}
