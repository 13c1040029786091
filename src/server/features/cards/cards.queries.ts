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

/**
 * Inserts a "loose" Customer: a Stripe Customer that belongs to no user. If the same sign-up
 * already has a row, this updates that row's `discardAt` and returns it.
 */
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

/** Returns false if the row is gone, or if the clean-up has already taken it for deletion. */
export const claimLooseCustomer = (db: Db, id: string): Promise<boolean> =>
  meetsRow(db.deleteFrom('looseCustomers').where('id', '=', id).where('signUp', 'is not', null));

/**
 * Claims one Customer that is due for deletion. Its sign-up can no longer use it, and other
 * instances skip it until `retryAt`.
 */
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
