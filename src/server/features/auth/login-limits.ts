import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { keyOf } from '../../shared/names.ts';
import { type Allowance, limit, networkOf } from '../../shared/rate-limits.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { hasLoggedInFrom } from '../activity/activity.queries.ts';
import { type Browser, getMark } from './browser.ts';

const byDevice = limit('login by device', 10, 15 * MINUTE);
const byAddress = limit('login by address', 100, 15 * MINUTE);
const byNameAndAddress = limit('login by name and address', 10, 15 * MINUTE);
const byName = limit('login by name', 50, HOUR);

/**
 * Chooses the rate limits for a login. A browser that the user has logged in with has a limit of
 * its own, so other people's guesses cannot lock it out. The limits by name use the typed name,
 * whether or not such a user exists.
 */
export async function loginAllowances(
  ctx: Context,
  login: string,
  user: User | undefined,
  browser: Browser,
): Promise<Allowance[]> {
  const mark = user && getMark(ctx, browser, user);
  if (mark) return [byDevice(mark)];
  const [name, network] = [keyOf(login), networkOf(browser.address)];
  const local = [byAddress(network), byNameAndAddress(name, network)];
  return (await hasLoggedInFrom(ctx.db, user?.id ?? '', browser))
    ? local
    : [...local, byName(name)];
}
