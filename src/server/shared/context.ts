import type { Logger } from 'pino';
import type { EventActor } from '../../contract/events.ts';
import type { Db } from '../db/schema.ts';
import { inTransaction } from '../db/transaction.ts';
import type { Config } from './config/config.ts';
import type { Feature } from './feature.ts';
import { UNKNOWN_VISIT, type Visit } from './http/visit.ts';
import type { Courier } from './mail/courier.ts';
import type { Clock } from './time.ts';
import type { Tokens } from './tokens/tokens.ts';
import type { Vault } from './vault.ts';

/** Who causes a change, and from where. */
export interface Cause {
  actor: EventActor;
  visit: Visit;
}

export const ON_COMMAND_LINE: Cause = { actor: { type: 'command_line' }, visit: UNKNOWN_VISIT };

/** Everything that a service needs from outside, passed as its first argument. */
export interface Context {
  config: Config;
  db: Db;
  clock: Clock;
  ids: { next: () => string };
  log: Logger;
  vault: Vault;
  tokens: Tokens;
  courier: Courier;
  /** Every feature, for calling their hooks. It is async so that most commands never load them. */
  features: () => Promise<Feature[]>;
  /** Every event that is emitted through this context is attributed to it. */
  cause?: Cause;
}

/** A context whose `db` is one transaction. A function that asks for it cannot run outside one. */
export interface Transaction extends Context {
  /** Defers a side effect that a rollback could not undo, such as deleting a file. */
  afterCommit: (effect: () => void | Promise<void>) => void;
}

/** Overrides `tx.features()`, for released functions that take the feature list as an argument. */
export const withFeatures = (tx: Transaction, features: Feature[]): Transaction => ({
  ...tx,
  features: () => Promise.resolve(features),
});

/**
 * Runs `work` in a transaction. Hash passwords and call other services before it, not inside.
 * `work` must use `tx`: a write through `ctx` throws.
 */
export async function transact<T>(ctx: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
  const effects: (() => void | Promise<void>)[] = [];
  const result = await inTransaction(ctx.db, (db) =>
    work({ ...ctx, db, afterCommit: (effect) => void effects.push(effect) }),
  );
  for (const effect of effects) await effect();
  return result;
}
