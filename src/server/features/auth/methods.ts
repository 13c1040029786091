import type { EventData } from '../../../contract/events.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact, withFeatures } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Feature } from '../../shared/feature.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { HOUR, type Instant } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { describeMethod } from '../activity/details.ts';
import { methodLetter } from './auth.mails.ts';
import { lockActor } from './authenticate.ts';
import { listWaysIn, voidUntoldWaysIn } from './recovery.ts';

const changesByUser = limit('login method changes', 30, HOUR);

/** For a change that a waiting login makes, and that `changeMethods` therefore cannot run. */
export const countMethodChange = (ctx: Context, userId: string): Promise<void> =>
  spend(ctx, changesByUser(userId));

/**
 * Runs a change of the caller's login methods, with their row locked. It is rate limited because
 * each change sends a mail.
 */
export async function changeMethods<T>(
  ctx: Context,
  actor: Actor,
  change: (tx: Transaction, user: Actor) => Promise<T>,
): Promise<T> {
  await countMethodChange(ctx, actor.id);
  return transact(ctx, async (tx) => change(tx, await lockActor(tx, actor)));
}

/**
 * Throws if the user has no working login method left. Call it after deleting one, in the same
 * transaction and with the user locked, so that the error rolls the deletion back.
 */
export async function requireWayIn(
  tx: Transaction,
  features: Feature[],
  user: User,
): Promise<void> {
  const getsCodes = tx.config.emailLogin && user.email !== '';
  if (user.passwordHash !== null || getsCodes) return;
  const ways = await listWaysIn(withFeatures(tx, features), user);
  if (ways.some(({ isDormant }) => !isDormant)) return;
  const message = 'This is your only way to log in. Set a password or add another way first.';
  throw new ApiError(409, 'last_way_in', message);
}

/** Tells the user, by mail and in their activity list, that a login method was added or removed. */
export async function announceMethod(
  tx: Transaction,
  user: User,
  change: 'added' | 'removed',
  method: EventData | string,
  visit: Visit,
): Promise<void> {
  await recordEvent(tx, user.id, `login_method_${change}`, visit, method);
  const name = typeof method === 'string' ? method : describeMethod(method);
  await queueMail(tx, methodLetter(user, change, name));
}

/** @public @deprecated Use `recoverByReset` or `recoverByUndo`. */
export const reviewWaysIn = (
  tx: Transaction,
  features: Feature[],
  user: User,
  distrustSince: Instant,
  visit: Visit,
): Promise<void> =>
  voidUntoldWaysIn(withFeatures(tx, features), user, { since: 0, until: distrustSince }, visit);
