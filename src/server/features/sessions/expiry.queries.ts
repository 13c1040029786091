import { sql } from 'kysely';
import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

const ROWS_AT_ONCE = 1000;

/** Works in batches, so that other writes never wait long. If no session needs it, it only reads. */
export async function shortenSessions(
  db: Db,
  lifetime: number,
  idleTimeout: number,
  now: Instant,
): Promise<void> {
  const [byAge, byUse] = [sql`created_at + ${lifetime}`, sql`last_used_at + ${idleTimeout}`];
  const limit = sql<Instant>`case when ${byAge} < ${byUse} then ${byAge} else ${byUse} end`;
  for (let after: string | undefined = ''; after !== undefined;) {
    const rows = await db
      .selectFrom('sessions')
      .select('id')
      .where('id', '>', after)
      .where('expiresAt', '>', now)
      .where('expiresAt', '>', limit)
      .orderBy('id')
      .limit(ROWS_AT_ONCE)
      .execute();
    const ids: string[] = rows.map(({ id }) => id);
    if (ids.length === 0) return;
    await db
      .updateTable('sessions')
      .set({ expiresAt: limit })
      .where('id', 'in', ids)
      .where('expiresAt', '>', limit)
      .execute();
    after = ids[ROWS_AT_ONCE - 1];
  }
}
