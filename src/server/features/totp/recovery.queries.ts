import { meetsRow } from '../../db/changes.ts';
import type { Db } from '../../db/schema.ts';

export async function replaceCodeHashes(db: Db, userId: string, hashes: string[]): Promise<void> {
  await db.deleteFrom('recoveryCodes').where('userId', '=', userId).execute();
  if (hashes.length === 0) return;
  await db
    .insertInto('recoveryCodes')
    .values(hashes.map((codeHash) => ({ userId, codeHash })))
    .execute();
}

/** Returns false if the user has no such code, or has already used it. */
export const deleteCodeHash = (db: Db, userId: string, hash: string): Promise<boolean> =>
  meetsRow(
    db.deleteFrom('recoveryCodes').where('userId', '=', userId).where('codeHash', '=', hash),
  );

export async function listCodeHashes(db: Db, userId: string): Promise<string[]> {
  const codes = db.selectFrom('recoveryCodes').select('codeHash').where('userId', '=', userId);
  return (await codes.execute()).map(({ codeHash }) => codeHash);
}

export const countRecoveryCodes = async (db: Db, userId: string): Promise<number> =>
  (await listCodeHashes(db, userId)).length;
