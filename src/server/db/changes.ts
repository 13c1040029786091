import type { DeleteResult, UpdateResult } from 'kysely';

interface Change {
  executeTakeFirstOrThrow: () => Promise<DeleteResult | UpdateResult>;
}

/** Runs an update or a deletion, and says whether it met a row. Of two that race, one does. */
export async function meetsRow(change: Change): Promise<boolean> {
  const result = await change.executeTakeFirstOrThrow();
  return ('numDeletedRows' in result ? result.numDeletedRows : result.numUpdatedRows) > 0;
}
