import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

export const measureMailQueue = (db: Db): Promise<{ length: number; since: Instant | null }> =>
  db
    .selectFrom('mails')
    .select(({ fn }) => [
      fn.countAll<number>().as('length'),
      fn.min<Instant | null>('createdAt').as('since'),
    ])
    .executeTakeFirstOrThrow();
