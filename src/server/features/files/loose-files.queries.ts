import { sql } from 'kysely';
import { meetsRow } from '../../db/changes.ts';
import type { Db } from '../../db/schema.ts';
import type { Instant } from '../../shared/time.ts';

/** A `sweepAt` with no way back. Instances agree on it even when their clocks do not. */
const CONDEMNED = 0;

export async function insertLoose(db: Db, id: string, sweepAt: Instant): Promise<void> {
  await db.insertInto('looseFiles').values({ id, sweepAt }).execute();
}

/** Says whether it came in time. */
export const postponeSweep = (db: Db, id: string, sweepAt: Instant): Promise<boolean> =>
  meetsRow(
    db
      .updateTable('looseFiles')
      .set({ sweepAt })
      .where('id', '=', id)
      .where('sweepAt', '>', CONDEMNED),
  );

/** Takes the bytes off the list, and says whether that came before any sweep. */
export async function claimLoose(db: Db, id: string): Promise<boolean> {
  const rows = await db.deleteFrom('looseFiles').where('id', '=', id).returningAll().execute();
  return rows.some(({ sweepAt }) => sweepAt > CONDEMNED);
}

export async function condemnOverdue(db: Db, now: Instant): Promise<string[]> {
  const rows = await db
    .updateTable('looseFiles')
    .set({ sweepAt: CONDEMNED })
    .where('sweepAt', '<=', now)
    .returning('id')
    .execute();
  return rows.map(({ id }) => id);
}

/** Turns an account's files, or just one of them, into condemned bytes. */
export async function condemnFiles(db: Db, accountId: string, fileId?: string): Promise<string[]> {
  const chosen = { accountId, ...(fileId !== undefined && { id: fileId }) };
  const files = db
    .selectFrom('files')
    .select(['id', sql.lit(CONDEMNED).as('sweepAt')])
    .where((is) => is.and(chosen));
  await db.insertInto('looseFiles').columns(['id', 'sweepAt']).expression(files).execute();
  const deleted = db.deleteFrom('files').where((is) => is.and(chosen));
  return (await deleted.returning('id').execute()).map(({ id }) => id);
}

export async function deleteLoose(db: Db, ids: string[]): Promise<void> {
  if (ids.length > 0) await db.deleteFrom('looseFiles').where('id', 'in', ids).execute();
}
