import type { Db, Row } from '../../db/schema.ts';

type RecoveryState = Omit<Row<'recoveryStates'>, 'userId'>;

const INITIAL: RecoveryState = { mailboxToldSince: 0, passwordSetAt: 0, emailDisputable: false };

export const getRecoveryState = async (db: Db, userId: string): Promise<RecoveryState> =>
  (await db
    .selectFrom('recoveryStates')
    .selectAll()
    .where('userId', '=', userId)
    .executeTakeFirst()) ?? INITIAL;

export async function updateRecoveryState(
  db: Db,
  userId: string,
  changes: Partial<RecoveryState>,
): Promise<void> {
  await db
    .insertInto('recoveryStates')
    .values({ userId, ...changes })
    .onConflict((conflict) => conflict.column('userId').doUpdateSet(changes))
    .execute();
}
