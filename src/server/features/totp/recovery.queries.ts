import { meetsRow } from '../../db/changes.ts';
import type { Db } from '../../db/schema.ts';

export async function replaceCodeHashes(db: Db, userId: string, hashes: string[]): Promise<void> {
  await db.deleteFrom('recoveryCodes').where('userId', '=', userId).execute();
  await db
    .insertInto('recoveryCodes')
    .values(hashes.map((codeHash) => ({ userId, codeHash })))
    .execute();
}

/** Says whether the code was still there. */
export const deleteCodeHash = (db: Db, userId: string, hash: string): Promise<boolean> =>
  meetsRow(
    db.deleteFrom('recoveryCodes').where('userId', '=', userId).where('codeHash', '=', hash),
  );

export const countRecoveryCodes = async (db: Db, userId: string): Promise<number> =>
  (await db.selectFrom('recoveryCodes').select('userId').where('userId', '=', userId).execute())
    .length;
