import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Feature, WayIn } from '../../shared/feature.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { methodLetter } from './auth.mails.ts';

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
