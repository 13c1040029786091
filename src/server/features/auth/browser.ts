import type { FastifyReply, FastifyRequest } from 'fastify';
import type { TokenReply } from '../../../contract/auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { defineCookie, readList, writeList } from '../../shared/http/cookies.ts';
import { type Visit, visitOf } from '../../shared/http/visit.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { DAY } from '../../shared/time.ts';
import { type NewSession, replaceSession } from '../sessions/sessions.service.ts';
import { clearPendingLogout } from './pending-logout.ts';
import { getHeldSessions, sentSecrets, setSessionCookie } from './session-cookie.ts';

/** @public @deprecated Its earlier place, which forks may use. */
export { sessionCookie } from './session-cookie.ts';

/**
 * The known-device cookie. It holds a signed "mark" for each recent user of this browser. A mark
 * logs nobody in. It affects rate limits, the new-device mail, and what a mailed code removes.
 */
const deviceCookie = defineCookie('foyer_device', 365 * DAY);

export const TRUST_LIFETIME = 30 * DAY;
/** Holds a secret for each user who may skip their second step in this browser. */
const trustCookie = defineCookie('foyer_trust', TRUST_LIFETIME);

/**
 * A request's IP address and User-Agent, with the cookies that earlier logins left in the browser.
 */
export interface Browser extends Visit {
  /** @deprecated The first of perhaps several. `getHeldSessions` finds those of this Foyer. */
  sessionSecret?: string;
  marks: string[];
  trustSecrets: string[];
}

export const browserOf = ({ config }: Context, request: FastifyRequest): Browser => ({
  ...visitOf(request),
  sessionSecret: sentSecrets(config, request)[0],
  marks: readList(deviceCookie, config, request),
  trustSecrets: readList(trustCookie, config, request),
});

export const holdsTrust = (browser: Browser, device: { secretHash: string }): boolean =>
  browser.trustSecrets.some((secret) => hashSecret(secret) === device.secretHash);

export function handOverTrust(ctx: Context, reply: FastifyReply, secret: string): void {
  const { trustSecrets } = browserOf(ctx, reply.request);
  writeList(trustCookie, ctx.config, reply, [secret, ...trustSecrets]);
}

/**
 * A mark depends on the password hash, so a new password invalidates all of a user's marks,
 * including those of anybody who knew the old password.
 */
const markFor = ({ vault }: Context, user: User, nonce: string): string =>
  `${nonce}.${vault.digest('device', nonce, user.id, user.passwordHash ?? '')}`;

export const getMark = (ctx: Context, browser: Browser, user: User): string | undefined =>
  browser.marks.find((mark) => mark === markFor(ctx, user, mark.split('.')[0] ?? ''));

export function markBrowser(ctx: Context, reply: FastifyReply, user: User): void {
  const browser = browserOf(ctx, reply.request);
  if (getMark(ctx, browser, user)) return;
  const marks = [markFor(ctx, user, newSecret().slice(0, 16)), ...browser.marks];
  writeList(deviceCookie, ctx.config, reply, marks);
}

/**
 * Sets the new session cookie, and ends this user's earlier sessions in this browser. Another
 * user's session is removed from the cookie, but not ended.
 */
async function switchSession(
  ctx: Context,
  reply: FastifyReply,
  session: NewSession,
): Promise<void> {
  const held = await getHeldSessions(ctx, reply.request);
  for (const old of held.secrets) await replaceSession(ctx, old, session);
  setSessionCookie(ctx.config, reply, held, session.secret);
  clearPendingLogout(ctx.config, reply);
}

/**
 * Sets the cookies for a committed session, and returns its access token. Every login ends here.
 */
export async function handOver(
  ctx: Context,
  reply: FastifyReply,
  session: NewSession,
): Promise<TokenReply> {
  const token = await ctx.tokens.issue(session.user, session.id, session.endsAt);
  await switchSession(ctx, reply, session);
  markBrowser(ctx, reply, session.user);
  return { token };
}
