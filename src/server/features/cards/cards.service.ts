import type Stripe from 'stripe';
import type { Application } from '../../../contract/registration.ts';
import type { Row } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Admission } from '../../shared/feature.ts';
import { emailKeyOf, keyOf } from '../../shared/names.ts';
import { HOUR } from '../../shared/time.ts';
import {
  claimLooseCustomer,
  insertCard,
  keepLooseCustomer,
  type LooseCustomer,
  updateLooseCustomer,
} from './cards.queries.ts';
import { customerIdOf } from './customers.ts';
import { cardProblem, cardUnusable, connect, explainFailure, waitForStripe } from './stripe.ts';

type SavedCard = Omit<Row<'cards'>, 'userId' | 'createdAt'>;

const TIME_TO_FINISH = HOUR;
const expand = ['payment_method'];

/** A request with the same card token, username and email resumes the earlier sign-up. */
const beginOrResume = (ctx: Context, application: Application): Promise<LooseCustomer> => {
  const { card = '', username, email } = application;
  return keepLooseCustomer(ctx.db, {
    id: ctx.ids.next(),
    signUp: ctx.vault.digest('sign-up', card, keyOf(username), emailKeyOf(email)),
    customerId: null,
    setupIntentId: null,
    discardAt: ctx.clock.now() + TIME_TO_FINISH,
  });
};

/** The SetupIntent's id never comes from the browser, so nobody can use another sign-up's. */
async function getIntent(
  { db, config }: Context,
  stripe: Stripe,
  loose: LooseCustomer,
  { card }: Application,
): Promise<Stripe.SetupIntent> {
  if (loose.setupIntentId) return stripe.setupIntents.retrieve(loose.setupIntentId, { expand });
  const customerId = await customerIdOf(stripe, loose);
  await updateLooseCustomer(db, loose.id, { customerId });
  const intent = await stripe.setupIntents.create(
    {
      customer: customerId,
      confirmation_token: card,
      confirm: true,
      allowed_payment_method_types: ['card'],
      usage: 'off_session',
      use_stripe_sdk: true,
      return_url: `${config.publicUrl}/register`,
      expand,
    },
    { idempotencyKey: `foyer-setup-${loose.id}` },
  );
  await updateLooseCustomer(db, loose.id, { setupIntentId: intent.id });
  return intent;
}

function requireCard(intent: Stripe.SetupIntent): SavedCard {
  const { status, customer: customerId, payment_method: method } = intent;
  if (status === 'requires_action') {
    const details = { clientSecret: intent.client_secret };
    throw new ApiError(402, 'card_action_required', 'Confirm this with your bank.', { details });
  }
  const isSaved = status === 'succeeded' && typeof customerId === 'string';
  if (!isSaved || typeof method === 'string' || !method?.card) throw cardUnusable();
  const { brand, last4: lastFour } = method.card;
  return { customerId, paymentMethodId: method.id, brand, lastFour };
}

async function saveCard(
  ctx: Context,
  stripe: Stripe,
  loose: LooseCustomer,
  application: Application,
): Promise<SavedCard> {
  const card = requireCard(await getIntent(ctx, stripe, loose, application));
  await stripe.customers.update(card.customerId, {
    email: application.email.trim(),
    description: application.username.trim(),
    invoice_settings: { default_payment_method: card.paymentMethodId },
  });
  return card;
}

/**
 * Saves a new user's card at Stripe. The Customer is deleted later unless the sign-up completes.
 */
export async function admitCard(
  ctx: Context,
  application: Application,
): Promise<Admission | undefined> {
  if (!ctx.config.stripe) return undefined;
  if (!application.card) throw cardProblem('Enter your card details.');
  const stripe = await connect(ctx.config.stripe);
  const loose = await beginOrResume(ctx, application);
  const saving = waitForStripe(ctx, () => saveCard(ctx, stripe, loose, application));
  const card = await saving.catch((error: unknown) => {
    throw explainFailure(ctx, stripe, error);
  });
  return {
    async complete({ db, clock }, user) {
      if (!(await claimLooseCustomer(db, loose.id))) throw cardUnusable();
      await insertCard(db, { ...card, userId: user.id, createdAt: clock.now() });
    },
  };
}
