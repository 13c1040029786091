import type Stripe from 'stripe';
import type { StripeSettings } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { type ApiError, unavailable } from '../../shared/errors.ts';
import { FormError } from '../../shared/form-errors.ts';
import { SECOND } from '../../shared/time.ts';

/** With its one retry, a call gives up well before the browser does. */
const TIMEOUT = 8 * SECOND;

const clients = new WeakMap<StripeSettings, Stripe>();

export const cardProblem = (message: string): ApiError => new FormError({ card: [message] });

export const cardUnusable = (): ApiError =>
  cardProblem('This card could not be confirmed. Try again, or use another card.');

/** The package is loaded by the first call. */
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

/** Logs a failed call without its message, which may quote a key. Other errors are thrown on. */
export function logFailure({ log }: Context, stripe: Stripe, error: unknown, what: string): void {
  if (!(error instanceof stripe.errors.StripeError)) throw error;
  const { type, code, param, statusCode, requestId } = error;
  log.error({ stripe: { type, code, param, statusCode, requestId } }, what);
}

/** Turns a failed call into what the person signing up should read. */
export function explainFailure(ctx: Context, stripe: Stripe, error: unknown): ApiError {
  if (error instanceof stripe.errors.StripeCardError) {
    // The client puts the request's id in front of the words that are meant for the cardholder.
    return cardProblem(error.message.replace(/^\[\w+] /, ''));
  }
  logFailure(ctx, stripe, error, 'Stripe did not save a card');
  const isBadToken =
    error instanceof stripe.errors.StripeInvalidRequestError &&
    /confirmation_token/.test(`${error.param} ${error.code}`);
  if (isBadToken) return cardUnusable();
  const message =
    'Cards cannot be checked right now, so you are not registered yet. Try again soon.';
  return unavailable('cards_unavailable', message);
}
