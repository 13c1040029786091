import { setTimeout as sleep } from 'node:timers/promises';
import ipaddr from 'ipaddr.js';
import { sql } from 'kysely';
import { type Context, type Transaction, transact } from './context.ts';
import { ApiError, unavailable } from './errors.ts';
import { MINUTE, SECOND } from './time.ts';

/**
 * A rate limit for one subject: `max` tries in `window` milliseconds, counted from the first try.
 */
export interface Allowance {
  key: string[];
  max: number;
  window: number;
}

/** How many times each name has been declared, so that start-up can report a clash. */
export const limitDeclarations = new Map<string, number>();

/**
 * Declares a rate limit. Do so once, at the top of a file. Call the result with the limit's
 * subject, such as a user's id or an IP address.
 */
export function limit(
  name: string,
  max: number,
  window: number,
): (...subject: string[]) => Allowance {
  limitDeclarations.set(name, (limitDeclarations.get(name) ?? 0) + 1);
  return (...subject) => ({ key: [name, ...subject], max, window });
}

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

/** Counts a try. Returns the time to wait if the try is over the limit, and otherwise 0. */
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

/**
 * Counts a try against every limit. If one is used up, it throws a 429 and counts nothing. Call it
 * outside a transaction.
 */
export async function spend(ctx: Context, ...allowances: Allowance[]): Promise<void> {
  if (!ctx.config.rateLimits) return;
  await transact(ctx, async (tx) => {
    for (const allowance of allowances) {
      const wait = await count(tx, allowance);
      if (wait > 0) throw tooMany(wait);
    }
  });
}

/**
 * Counts a try, and returns false past the limit. It is for limits that the reply must not reveal.
 */
export async function spendQuietly(tx: Transaction, allowance: Allowance): Promise<boolean> {
  return !tx.config.rateLimits || (await count(tx, allowance)) === 0;
}

/** A guess that has been pending for longer than this is assumed lost in a crash. */
const LONGEST_CHECK = 30 * SECOND;
/** Milliseconds between the attempts to reserve a guess. They add up to about ten seconds. */
const PAUSES = Array.from({ length: 30 }, (_, index) => Math.min(25 * (index + 1), 500));

/**
 * Thrown to roll a reservation back and try again later: whether the limit is reached depends on
 * guesses that are still being checked.
 */
class Undecided extends Error {}

/** Reserves a try for one guess that is about to be checked. */
async function reserve({ db, clock, vault }: Transaction, allowance: Allowance): Promise<void> {
  const now = clock.now();
  const [expiresAt, pendingUntil] = [now + allowance.window, now + LONGEST_CHECK];
  const over = sql`counters.expires_at <= ${now}`;
  const abandoned = sql`${over} or counters.pending_until <= ${now}`;
  const counter = await db
    .insertInto('counters')
    .values({ id: vault.digest(...allowance.key), count: 0, pending: 1, pendingUntil, expiresAt })
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet({
        count: sql`case when ${over} then 0 else counters.count end`,
        pending: sql`case when ${abandoned} then 1 else counters.pending + 1 end`,
        pendingUntil,
        expiresAt: sql`case when ${over} then ${expiresAt} else counters.expires_at end`,
      }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  if (counter.count >= allowance.max) throw tooMany(counter.expiresAt - now);
  if (counter.count + counter.pending > allowance.max) throw new Undecided();
}

async function awaitTurn(ctx: Context, allowances: Allowance[]): Promise<void> {
  for (const pause of PAUSES) {
    try {
      return await transact(ctx, async (tx) => {
        for (const allowance of allowances) await reserve(tx, allowance);
      });
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      await sleep(pause * (0.5 + Math.random()));
    }
  }
  throw unavailable('overloaded', 'Too many attempts at once. Try again in a moment.');
}

const settle = (ctx: Context, allowances: Allowance[], wasWrong: boolean): Promise<void> =>
  transact(ctx, async ({ db, vault }) => {
    for (const { key } of allowances) {
      await db
        .updateTable('counters')
        .set({
          count: sql`count + ${Number(wasWrong)}`,
          pending: sql`case when pending > 0 then pending - 1 else 0 end`,
        })
        .where('id', '=', vault.digest(...key))
        .execute();
    }
  });

/**
 * Runs a password or code check under rate limits, and returns its result. Only a wrong guess, for
 * which `check` returns a falsy value, counts against the limits. Only as many guesses are checked
 * at once as there are tries left; the others wait.
 */
export async function limitGuesses<Found>(
  ctx: Context,
  allowances: Allowance[],
  check: () => Promise<Found>,
): Promise<Found> {
  if (!ctx.config.rateLimits) return check();
  await awaitTurn(ctx, allowances);
  let wasWrong = false;
  try {
    const found = await check();
    wasWrong = !found;
    return found;
  } finally {
    await settle(ctx, allowances, wasWrong);
  }
}
