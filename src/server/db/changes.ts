import type { DeleteResult, UpdateResult } from 'kysely';

interface Change {
  executeTakeFirstOrThrow: () => Promise<DeleteResult | UpdateResult>;
}

/**
 * Runs an update or a delete, and returns whether it affected a row. Use it to decide a race: if
 * two requests delete the same row, only one gets true.
 */
export async function meetsRow(change: Change): Promise<boolean> {
  const result = await change.executeTakeFirstOrThrow();
  return ('numDeletedRows' in result ? result.numDeletedRows : result.numUpdatedRows) > 0;
}
