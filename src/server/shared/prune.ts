import { deleteExpired } from '../db/expiry.ts';
import type { Context } from './context.ts';
import type { Feature } from './feature.ts';

/** Runs the features' clean-up. A table or a hook that fails is logged, and the others go on. */
export async function prune(
  ctx: Context,
  features: Feature[],
  stopping: AbortSignal,
): Promise<void> {
  async function attempt(work: () => Promise<void> | undefined, table?: string): Promise<void> {
    try {
      if (!stopping.aborted) await work();
    } catch (err) {
      // A shutdown closes the database under a long round. The next start does the rest.
      if (!stopping.aborted) ctx.log.error({ err, table }, 'Pruning failed');
    }
  }

  for (const table of features.flatMap(({ expiring = [] }) => expiring)) {
    await attempt(() => deleteExpired(ctx.db, table, ctx.clock.now()), table);
  }
  for (const feature of features) await attempt(() => feature.beforePrune?.(ctx));
  // The hooks run side by side, because one may wait for a slow service.
  await Promise.all(features.map((feature) => attempt(() => feature.prune?.(ctx))));
}
