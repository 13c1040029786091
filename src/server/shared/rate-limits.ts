import ipaddr from 'ipaddr.js';
import { sql } from 'kysely';
import { type Context, type Transaction, transact } from './context.ts';
import { ApiError } from './errors.ts';
import { MINUTE, SECOND } from './time.ts';

/** So many tries in a window, which opens with the first of them. */
export interface Allowance {
  key: string[];
  max: number;
  window: number;
}

/** Declares a limit. Call the result with whom it applies to. */
export const limit =
  (name: string, max: number, window: number) =>
  (...subject: string[]): Allowance => ({ key: [name, ...subject], max, window });

/** One IPv6 customer holds a whole /64, so that counts as one client. */
export function networkOf(address: string): string {
  if (!ipaddr.IPv6.isValid(address)) return address;
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':');
}

function tooMany(wait: number): ApiError {
  const minutes = Math.ceil(wait / MINUTE);
  const message = `Too many attempts. Try again in ${minutes} minute${minutes === 1 ? '' : 's'}.`;
  const headers = { 'retry-after': String(Math.ceil(wait / SECOND)) };
  return new ApiError(429, 'too_many_requests', message, { headers });
}

/** Counts a try, and gives the time to wait if it was one too many. */
async function count({ db, clock, vault }: Context, allowance: Allowance): Promise<number> {
  const now = clock.now();
  const expiresAt = now + allowance.window;
  const over = sql`counters.expires_at <= ${now}`;
  const counter = await db
    .insertInto('counters')
    .values({ id: vault.digest(...allowance.key), count: 1, expiresAt })
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet({
        count: sql`case when ${over} then 1 else counters.count + 1 end`,
        expiresAt: sql`case when ${over} then ${expiresAt} else counters.expires_at end`,
      }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  return counter.count > allowance.max ? counter.expiresAt - now : 0;
}

/** Takes a try from each allowance, or from none with a 429. Call it before a transaction. */
export async function spend(ctx: Context, ...allowances: Allowance[]): Promise<void> {
  if (!ctx.config.rateLimits) return;
  await transact(ctx, async (tx) => {
    for (const allowance of allowances) {
      const wait = await count(tx, allowance);
      if (wait > 0) throw tooMany(wait);
    }
  });
}

/** For a limit that the reply must not reveal: says whether the try is within it. */
export async function spendQuietly(tx: Transaction, allowance: Allowance): Promise<boolean> {
  return !tx.config.rateLimits || (await count(tx, allowance)) === 0;
}

async function refund(ctx: Context, allowances: Allowance[]): Promise<void> {
  if (!ctx.config.rateLimits) return;
  await transact(ctx, async ({ db, vault }) => {
    for (const { key } of allowances) {
      await db
        .updateTable('counters')
        .set((column) => ({ count: column('count', '-', 1) }))
        .where('id', '=', vault.digest(...key))
        .where('count', '>', 0)
        .execute();
    }
  });
}

/**
 * Runs a check of a password or a code within the allowances, and gives what it gave. Only a wrong
 * guess, for which `check` gives nothing or `false`, uses them up.
 */
export async function limitGuesses<Found>(
  ctx: Context,
  allowances: Allowance[],
  check: () => Promise<Found>,
): Promise<Found> {
  // Spending first keeps guesses that arrive together within the limit.
  await spend(ctx, ...allowances);
  let wrong = false;
  try {
    const found = await check();
    wrong = !found;
    return found;
  } finally {
    if (!wrong) await refund(ctx, allowances);
  }
}
