import { type Context, type Transaction, transact } from '../../shared/context.ts';

const isTransaction = (ctx: Context): ctx is Transaction => 'afterCommit' in ctx;

/** Runs `work`, which emits an event, in the transaction that `ctx` is in, or else in a new one. */
export function ensureTransaction<T>(
  ctx: Context,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  if (isTransaction(ctx)) return work(ctx);
  // The commit of a bare Kysely transaction cannot be seen from here. An event defers nothing but
  // waking a queue, and the queues poll as well.
  if (ctx.db.isTransaction) return work({ ...ctx, afterCommit: () => undefined });
  return transact(ctx, work);
}
