import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { codeOf } from '../../db/errors.ts';
import type { StripeSettings } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { type ApiError, unavailable } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';
import { SECOND } from '../../shared/time.ts';

/** With its one retry, a call gives up well before the browser does. */
const TIMEOUT = 8 * SECOND;
/** The browser gives up after 30 seconds. */
const LONGEST_WAIT = 25 * SECOND;
const POLL_INTERVAL = SECOND / 2;

const clients = new WeakMap<StripeSettings, Stripe>();

export const cardProblem = (message: string): ApiError => new FormError({ card: [message] });

export const cardUnusable = (): ApiError =>
  cardProblem('This card could not be confirmed. Try again, or use another card.');

/** Returns the Stripe client. The `stripe` package is loaded at the first call. */
export async function connect(settings: StripeSettings): Promise<Stripe> {
  const { default: Client } = await import('stripe');
  const { hostname, port, protocol } = new URL(settings.apiUrl);
  const isPlain = protocol === 'http:';
  const client =
    clients.get(settings) ??
    new Client(settings.secretKey, {
      host: hostname,
      port: port || (isPlain ? 80 : 443),
      protocol: isPlain ? 'http' : 'https',
      timeout: TIMEOUT,
      maxNetworkRetries: 1,
      telemetry: false,
    });
  clients.set(settings, client);
  return client;
}

/**
 * Stripe keeps processing a call that has timed out here, and refuses its idempotency key until it
 * is done. This repeats `calls`, which must be idempotent, until Stripe has their result.
 */
export async function waitForStripe<T>({ clock }: Context, calls: () => Promise<T>): Promise<T> {
  const deadline = clock.now() + LONGEST_WAIT;
  for (;;) {
    try {
      return await calls();
    } catch (error) {
      if (codeOf(error) !== 'idempotency_key_in_use' || clock.now() >= deadline) throw error;
    }
    await sleep(POLL_INTERVAL);
  }
}

/** True if any other call would fail in the same way. */
export const failsEveryCall = ({ errors }: Stripe, error: unknown): boolean =>
  error instanceof errors.StripeConnectionError ||
  error instanceof errors.StripeAuthenticationError ||
  error instanceof errors.StripePermissionError ||
  (error instanceof errors.StripeRateLimitError && error.code !== 'lock_timeout');

/** Logs a Stripe error without its message, which may quote a key. Other errors are rethrown. */
export function logFailure({ log }: Context, stripe: Stripe, error: unknown, what: string): void {
  if (!(error instanceof stripe.errors.StripeError)) throw error;
  const { type, code, param, statusCode, requestId } = error;
  log.error({ stripe: { type, code, param, statusCode, requestId } }, what);
}

/** Turns a failed call into what the person signing up should read. */
export function explainFailure(ctx: Context, stripe: Stripe, error: unknown): ApiError {
  if (error instanceof stripe.errors.StripeCardError) {
    // The Stripe client puts the request id in front of the message for the cardholder.
    return cardProblem(error.message.replace(/^\[\w+] /, ''));
  }
  logFailure(ctx, stripe, error, 'Stripe did not save a card');
  if (error instanceof stripe.errors.StripeInvalidRequestError) {
    const culprit = `${error.param} ${error.code}`;
    if (/confirmation_token/.test(culprit)) return cardUnusable();
    if (/\bemail/.test(culprit)) {
      return new FormError({ email: ['Our card processor does not accept this email address.'] });
    }
  }
  const message =
    'Cards cannot be checked right now, so you are not registered yet. Try again soon.';
  return unavailable('cards_unavailable', message);
}
