import type Stripe from 'stripe';
import { codeOf } from '../../db/errors.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { HOUR } from '../../shared/time.ts';
import {
  deleteLooseCustomer,
  keepLooseCustomer,
  listCards,
  type LooseCustomer,
  takeDueCustomer,
} from './cards.queries.ts';
import { connect, failsEveryCall, logFailure } from './stripe.ts';

/**
 * Creates the Customer with no data, so the row's id is enough to repeat the idempotent call. If
 * Stripe's reply was lost, the repeated call returns the same Customer, to be used or deleted.
 */
export async function customerIdOf(stripe: Stripe, loose: LooseCustomer): Promise<string> {
  if (loose.customerId) return loose.customerId;
  const options = { idempotencyKey: `foyer-customer-${loose.id}` };
  return (await stripe.customers.create({}, options)).id;
}

/** Only queues the Customer for deletion, so a user can be deleted while Stripe is unreachable. */
export async function releaseCustomers({ db, ids, clock }: Transaction, user: User): Promise<void> {
  for (const { customerId } of await listCards(db, user.id)) {
    const due = { id: ids.next(), discardAt: clock.now() };
    await keepLooseCustomer(db, { ...due, customerId, signUp: null, setupIntentId: null });
  }
}

async function deleteAtStripe(stripe: Stripe, loose: LooseCustomer): Promise<void> {
  await stripe.customers.del(await customerIdOf(stripe, loose)).catch((error: unknown) => {
    if (codeOf(error) !== 'resource_missing') throw error;
  });
}

/**
 * Deletes the Customers that are due. A failed deletion is retried in an hour, and a Stripe outage
 * ends this run.
 */
export async function discardCustomers(ctx: Context): Promise<void> {
  const { config, db, clock } = ctx;
  while (config.stripe) {
    const loose = await takeDueCustomer(db, clock.now(), clock.now() + HOUR);
    if (!loose) return;
    const stripe = await connect(config.stripe);
    try {
      await deleteAtStripe(stripe, loose);
      await deleteLooseCustomer(db, loose.id);
    } catch (error) {
      logFailure(ctx, stripe, error, 'Stripe did not delete a Customer');
      if (failsEveryCall(stripe, error)) return;
    }
  }
}
