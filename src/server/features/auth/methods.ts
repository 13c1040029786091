import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Feature, WayIn } from '../../shared/feature.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { HOUR, type Instant } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { methodLetter, waysInLetter } from './auth.mails.ts';
import { lockActor } from './authenticate.ts';

const changesByUser = limit('login method changes', 30, HOUR);

/** Runs a change of the caller's methods with their row locked. Each sends a mail, hence a limit. */
export async function changeMethods<T>(
  ctx: Context,
  actor: Actor,
  change: (tx: Transaction, user: Actor) => Promise<T>,
): Promise<T> {
  await spend(ctx, changesByUser(actor.id));
  return transact(ctx, async (tx) => change(tx, await lockActor(tx, actor)));
}

async function listWaysIn(tx: Transaction, features: Feature[], user: User): Promise<WayIn[]> {
  const ways: WayIn[] = [];
  for (const feature of features) ways.push(...((await feature.waysIn?.(tx, user)) ?? []));
  return ways;
}

/** Call it after deleting a way in, with the user locked. Its refusal takes the deletion back. */
export async function requireWayIn(
  tx: Transaction,
  features: Feature[],
  user: User,
): Promise<void> {
  if (user.passwordHash !== null || (await listWaysIn(tx, features, user)).length > 0) return;
  const message = 'This is your only way to log in. Set a password or add another way first.';
  throw new ApiError(409, 'last_way_in', message);
}

/** Tells the user, by mail and in their activity list, that the method called `name` came or went. */
export async function announceMethod(
  tx: Transaction,
  user: User,
  change: 'added' | 'removed',
  name: string,
  visit: Visit,
): Promise<void> {
  await recordEvent(tx, user.id, `login_method_${change}`, visit, name);
  await queueMail(tx, methodLetter(user, change, name));
}

/**
 * For a user who takes their login back by mail: removes the ways in that were added from
 * `distrustSince` on, and tells them which others still work.
 */
export async function reviewWaysIn(
  tx: Transaction,
  features: Feature[],
  user: User,
  distrustSince: Instant,
  visit: Visit,
): Promise<void> {
  const ways = await listWaysIn(tx, features, user);
  if (ways.length === 0) return;
  const removed = ways.filter(({ createdAt }) => createdAt >= distrustSince);
  for (const way of removed) {
    await way.remove();
    await recordEvent(tx, user.id, 'login_method_removed', visit, way.name);
  }
  const kept = ways.filter((way) => !removed.includes(way));
  await queueMail(tx, waysInLetter(user, removed, kept));
}
