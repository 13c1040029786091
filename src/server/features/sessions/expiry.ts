// A session's `expiresAt` always holds the nearer of its two limits. So whatever reads sessions needs
// to know of neither setting, and a session that has ended stays ended when a setting is raised.
import { backgroundWrite } from '../../shared/background-write.ts';
import type { Context } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { shortenSessions } from './expiry.queries.ts';
import { expiryOf } from './lifetime.ts';
import { touchSession } from './sessions.queries.ts';

/** A use that is not stored lets a session end early, by at most this share of the idle time-out. */
const IDLE_PRECISION = 1 / 20;
const NOT_STORED = "A session's last use was not stored";

const storeInBackground = backgroundWrite(NOT_STORED);

/** Stores that a live session is in use, which restarts its idle time-out. Most calls write nothing. */
export async function recordUse(ctx: Context, actor: Actor, address?: string): Promise<void> {
  const { config, db, log } = ctx;
  const now = ctx.clock.now();
  const timeout = (config.sessionIdleTimeout ?? Infinity) * SECOND;
  const idleFor = now - actor.lastUsedAt;
  if (idleFor <= Math.min(MINUTE, timeout * IDLE_PRECISION)) return;

  const expiresAt = timeout === Infinity ? undefined : expiryOf(config, actor.signedInAt, now);
  const store = (): Promise<void> =>
    touchSession(db, actor.sessionId, { lastUsedAt: now, address, expiresAt });
  // Neither a locked database nor a full disk may fail a read, or as a rule hold it up. But close to
  // the time-out, a late write would let the session end and then come back.
  if (timeout - idleFor > MINUTE) storeInBackground(ctx, actor.sessionId, store);
  else await store().catch((err: unknown) => log.warn({ err }, NOT_STORED));
}

/** Applies the settings to the sessions that began under more generous ones. */
export function applyLimits({ config, db, clock }: Context): Promise<void> {
  const { sessionTtl, sessionIdleTimeout = sessionTtl } = config;
  return shortenSessions(db, sessionTtl * SECOND, sessionIdleTimeout * SECOND, clock.now());
}
