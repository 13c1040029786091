import type { EventType } from '../../../contract/activity.ts';
import type { Session } from '../../../contract/sessions.ts';
import type { User } from '../../db/schema.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { HOUR, type Instant, timestamp } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockUser } from '../users/users.queries.ts';
import { type Evidence, evidenceColumns, evidenceOf } from './evidence.ts';
import { recordUse } from './expiry.ts';
import { expiryOf, lifetimeEndOf } from './lifetime.ts';
import {
  countSessions,
  deleteSession,
  deleteSessionBySecret,
  deleteSessionsOf,
  getActorBySecret,
  getIdlestSession,
  insertSession,
  type SessionRow,
} from './sessions.queries.ts';

/** @public @deprecated It is only the default of `config.sessionTtl`. */
export { SESSION_LIFETIME } from './sessions.manifest.ts';

/**
 * A session with its secret in plain text, for setting the cookie. The database has only a hash.
 */
export interface NewSession {
  id: string;
  secret: string;
  user: User;
  /** When it ends at the latest. */
  endsAt?: Instant;
}

/**
 * A login is never refused for the number of sessions, or old ones could lock their user out. At
 * the limit it replaces one session, and only one, so a user above the limit keeps all the others.
 */
async function makeRoom(tx: Transaction, userId: string, visit: Visit): Promise<void> {
  const now = tx.clock.now();
  if ((await countSessions(tx.db, userId, now)) < tx.config.maxSessionsPerUser) return;
  // A script that logs in for every run leaves sessions behind that it never resumes. Those go
  // first, so that the script does not log its owner's browsers out.
  const idlest = await getIdlestSession(tx.db, userId, now, now - HOUR);
  if (!idlest) return;
  await deleteSession(tx.db, idlest.id);
  const { browser } = describeBrowser(idlest.userAgent);
  await recordEvent(tx, userId, 'session_evicted', visit, { browser });
}

/** The user's row must be locked, so that logins at the same moment keep to the limit. */
export async function startSession(
  tx: Transaction,
  user: User,
  visit: Visit,
  evidence?: Evidence,
): Promise<NewSession> {
  await makeRoom(tx, user.id, visit);
  const [id, secret, now] = [tx.ids.next(), newSecret(), tx.clock.now()];
  await insertSession(tx.db, {
    id,
    userId: user.id,
    secretHash: hashSecret(secret),
    address: visit.address,
    userAgent: visit.userAgent,
    ...(evidence && evidenceColumns(evidence)),
    createdAt: now,
    lastUsedAt: now,
    expiresAt: expiryOf(tx.config, now, now),
  });
  return { id, secret, user, endsAt: lifetimeEndOf(tx.config, now) };
}

/** Finds the user of a session secret. That counts as a use of the session. */
export async function resumeSession(
  ctx: Context,
  secret: string,
  { address }: Visit,
): Promise<Actor | undefined> {
  const actor = await getActorBySecret(ctx.db, hashSecret(secret), ctx.clock.now());
  if (actor) await recordUse(ctx, actor, address);
  return actor;
}

export function endSession(
  ctx: Context,
  userId: string,
  id: string,
  why: EventType,
  visit: Visit,
): Promise<void> {
  return transact(ctx, async (tx) => {
    // The user is locked before the session, as everywhere else, or PostgreSQL would deadlock.
    await lockUser(tx, userId);
    await deleteSession(tx.db, id);
    await recordEvent(tx, userId, why, visit);
  });
}

export function endOtherSessions(ctx: Context, actor: Actor, visit: Visit): Promise<void> {
  return transact(ctx, async (tx) => {
    await lockUser(tx, actor.id);
    await deleteSessionsOf(tx.db, actor.id, { except: actor.sessionId });
    await recordEvent(tx, actor.id, 'other_sessions_ended', visit);
  });
}

/** Ends the user's sessions, and all other access that somebody may have gained in their name. */
export async function revokeAccess(
  tx: Transaction,
  userId: string,
  sessions: { except?: string } = {},
): Promise<void> {
  await deleteSessionsOf(tx.db, userId, sessions);
  for (const feature of await tx.features()) await feature.accessRevoked?.(tx, userId);
}

/** `successor` takes the place of the session of `secret`, which ends if it is the same user's. */
export function replaceSession(ctx: Context, secret: string, successor: NewSession): Promise<void> {
  return transact(ctx, async (tx) => {
    const { id } = await lockUser(tx, successor.user.id);
    const old = await getActorBySecret(tx.db, hashSecret(secret), tx.clock.now());
    const newId = old?.id === id ? successor.id : undefined;
    for (const feature of await tx.features()) {
      if (old) await feature.sessionReplaced?.(tx, old.sessionId, newId);
    }
    await deleteSessionBySecret(tx.db, id, hashSecret(secret));
  });
}

export const sessionView = (session: SessionRow, currentId: string): Session => ({
  id: session.id,
  current: session.id === currentId,
  ...describeBrowser(session.userAgent),
  address: session.address,
  methods: evidenceOf(session).methods,
  provenAt: session.provenAt === null ? undefined : timestamp(session.provenAt),
  createdAt: timestamp(session.createdAt),
  lastUsedAt: timestamp(session.lastUsedAt),
});
