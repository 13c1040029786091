import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

/** Returns false if the solution was used already. Of several calls at once, one gets true. */
export async function spendSolution(db: Db, nonce: string, expiresAt: Instant): Promise<boolean> {
  const inserted = await db
    .insertInto('botCheckSolutions')
    .values({ nonce, expiresAt })
    .onConflict((conflict) => conflict.column('nonce').doNothing())
    .returning('nonce')
    .executeTakeFirst();
  return inserted !== undefined;
}
