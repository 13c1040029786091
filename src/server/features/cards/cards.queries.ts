import type { Card } from '../../../contract/cards.ts';
import { meetsRow } from '../../db/changes.ts';
import { preparedDelete, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import { type Instant, timestamp } from '../../shared/time.ts';

export type LooseCustomer = Row<'looseCustomers'>;

export async function listCards(db: Db, userId: string): Promise<Card[]> {
  const rows = await db
    .selectFrom('cards')
    .select(['brand', 'lastFour', 'customerId', 'paymentMethodId', 'createdAt'])
    .where('userId', '=', userId)
    .execute();
  return rows.map((card) => ({ ...card, createdAt: timestamp(card.createdAt) }));
}

export const insertCard = preparedInsert('cards');

/** If its sign-up has one already, it gives that one, which then lasts as long as this would. */
export const keepLooseCustomer = (db: Db, loose: LooseCustomer): Promise<LooseCustomer> =>
  db
    .insertInto('looseCustomers')
    .values(loose)
    .onConflict((conflict) => conflict.column('signUp').doUpdateSet({ discardAt: loose.discardAt }))
    .returningAll()
    .executeTakeFirstOrThrow();

export async function updateLooseCustomer(
  db: Db,
  id: string,
  changes: Partial<LooseCustomer>,
): Promise<void> {
  await db.updateTable('looseCustomers').set(changes).where('id', '=', id).execute();
}

/** Says whether it was still there for the sign-up to have. */
export const claimLooseCustomer = (db: Db, id: string): Promise<boolean> =>
  meetsRow(db.deleteFrom('looseCustomers').where('id', '=', id).where('signUp', 'is not', null));

/** Takes one that is due from its sign-up and, until `retryAt`, from other instances. */
export const takeDueCustomer = (
  db: Db,
  now: Instant,
  retryAt: Instant,
): Promise<LooseCustomer | undefined> =>
  db
    .updateTable('looseCustomers')
    .set({ signUp: null, discardAt: retryAt })
    .where('id', '=', db.selectFrom('looseCustomers').select('id').orderBy('discardAt').limit(1))
    .where('discardAt', '<=', now)
    .returningAll()
    .executeTakeFirst();

export const deleteLooseCustomer = preparedDelete('looseCustomers');
