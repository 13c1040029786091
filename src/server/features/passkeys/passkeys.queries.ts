import { preparedDelete, preparedGet } from '../../db/prepared.ts';
import type { Db, Optional, Row } from '../../db/schema.ts';

export type PasskeyRow = Row<'passkeys'>;

export const listPasskeys = (db: Db, userId: string): Promise<PasskeyRow[]> =>
  db
    .selectFrom('passkeys')
    .selectAll()
    .where('userId', '=', userId)
    .orderBy('createdAt')
    .orderBy('id')
    .execute();

export const getPasskey = preparedGet('passkeys');

export const getPasskeyByCredential = (db: Db, id: string): Promise<PasskeyRow | undefined> =>
  db.selectFrom('passkeys').selectAll().where('credentialId', '=', id).executeTakeFirst();

export async function insertPasskey(
  db: Db,
  passkey: Optional<PasskeyRow, 'secondStepOnly'>,
): Promise<void> {
  await db
    .insertInto('passkeys')
    .values({ secondStepOnly: false, ...passkey, transports: JSON.stringify(passkey.transports) })
    .execute();
}

export async function updatePasskey(
  db: Db,
  id: string,
  changes: Partial<Pick<PasskeyRow, 'name' | 'counter' | 'lastUsedAt' | 'secondStepOnly'>>,
): Promise<void> {
  await db.updateTable('passkeys').set(changes).where('id', '=', id).execute();
}

export const deletePasskey = preparedDelete('passkeys');

/** Returns false if the challenge has already been used. */
export async function insertSpentChallenge(
  db: Db,
  spent: Row<'spentChallenges'>,
): Promise<boolean> {
  const inserted = await db
    .insertInto('spentChallenges')
    .values(spent)
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  return inserted.length > 0;
}
