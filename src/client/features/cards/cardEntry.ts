import type { Stripe, StripeElements, StripeError } from '@stripe/stripe-js';
import { loadStripe } from '@stripe/stripe-js/pure/index.js';
import { ApiError } from '../../shared/connectivity/apiError.ts';
import { appearanceOf } from './appearance.ts';

interface Entry {
  stripe: Stripe;
  elements: StripeElements;
}

interface Listeners {
  onChange: () => void;
  onFailure: () => void;
}

const NOT_LOADED = 'The card form has not loaded.';

// The card's details are in Stripe's iframe, not in the store. Sagas reach them through this.
let onScreen: Entry | undefined;

/** Makes an error shaped like the server's form errors, so that it is shown on the card field. */
const cardProblem = (message = 'This card could not be confirmed.'): ApiError =>
  new ApiError(message, 0, { children: { card: { errors: [message] } } });

function refuse(error: StripeError): never {
  throw cardProblem(error.message);
}

function requireEntry(): Entry {
  if (!onScreen) throw cardProblem(NOT_LOADED);
  return onScreen;
}

/** Loads Stripe.js, and shows its card fields in `node` until `signal` aborts. */
export async function showCardEntry(
  node: HTMLElement,
  publishableKey: string,
  { onChange, onFailure }: Listeners,
  signal: AbortSignal,
): Promise<void> {
  const stripe = await loadStripe(publishableKey);
  if (!stripe || signal.aborted) return;
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const look = (): object => ({ appearance: appearanceOf(dark.matches) });
  // Stripe requires a currency to choose payment methods by. USD accepts any card.
  const options = { currency: 'usd', allowedPaymentMethodTypes: ['card'], ...look() };
  const elements = stripe.elements({ mode: 'setup', ...options });
  // Wallets need pop-ups and further hosts, which the page's policy rules out.
  const wallets = { applePay: 'never', googlePay: 'never', link: 'never' } as const;
  const fields = elements.create('payment', { layout: 'tabs', wallets });
  fields.on('change', onChange).on('loaderror', onFailure).mount(node);
  onScreen = { stripe, elements };
  dark.addEventListener('change', () => void elements.update(look()), { signal });
  signal.addEventListener('abort', () => {
    onScreen = undefined;
    fields.destroy();
  });
}

/** Sends the card to Stripe, and returns the id of a ConfirmationToken for it. */
export async function tokenizeCard(): Promise<string> {
  const { stripe, elements } = requireEntry();
  const checked = await elements.submit();
  if (checked.error) refuse(checked.error);
  const { confirmationToken, error } = await stripe.createConfirmationToken({ elements });
  return error ? refuse(error) : confirmationToken.id;
}

/** Runs the bank's 3-D Secure check in Stripe's dialog. */
export async function confirmWithBank(clientSecret: string): Promise<void> {
  const { error } = await requireEntry().stripe.handleNextAction({ clientSecret });
  if (error) refuse(error);
}
