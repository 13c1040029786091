import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './loopback.ts';

const SECRET_KEY = 'sk_test_loopback';
const newId = (prefix) => `${prefix}_${randomUUID().replaceAll('-', '')}`;

/** A ConfirmationToken's id for a card that is `good`, `declined` or needs 3-D `secure`. */
export const cardToken = (kind = 'good') => newId(`ctoken_${kind}`);

const failure = (status, error) => [status, { error: { type: 'invalid_request_error', ...error } }];
const missing = (param) => failure(404, { code: 'resource_missing', param });

const REFUSALS = {
  down: failure(503, { type: 'api_error' }),
  broken: failure(500, { type: 'api_error' }),
  working: failure(409, { code: 'idempotency_key_in_use' }),
  locked: failure(429, { code: 'lock_timeout' }),
  throttled: failure(429, { code: 'rate_limit' }),
  badEmail: failure(400, { code: 'email_invalid', param: 'email' }),
};

/**
 * A fake of the five Stripe endpoints that Foyer calls, with idempotency keys and single-use
 * tokens. To inject a failure, set `fault` to a function of the route and the request. It returns a
 * key of `REFUSALS`, or `lost` to carry out the request but drop the reply.
 */
export async function startStripeApi() {
  const [customers, intents, answered, usedTokens] = [new Map(), new Map(), new Map(), new Set()];

  function createCustomer() {
    const customer = { id: newId('cus') };
    customers.set(customer.id, customer);
    return [200, customer];
  }

  function showIntent(intent, params) {
    if (!intent) return missing('intent');
    const isExpanded = params['expand[0]'] === 'payment_method';
    const method = intent.payment_method;
    return [200, { ...intent, payment_method: isExpanded ? method : (method?.id ?? null) }];
  }

  function createIntent(params) {
    const { confirmation_token: token, customer, confirm } = params;
    const kind = /^ctoken_(good|declined|secure)_/.exec(token)?.[1];
    if (!customers.has(customer)) return missing('customer');
    if (!kind || usedTokens.has(token)) return missing('confirmation_token');
    usedTokens.add(token);
    if (kind === 'declined') {
      return failure(402, { type: 'card_error', message: 'Your card was declined.' });
    }
    const id = newId('seti');
    const confirmed = kind === 'good' ? 'succeeded' : 'requires_action';
    intents.set(id, {
      id,
      customer,
      client_secret: newId(`${id}_secret`),
      status: confirm === 'true' ? confirmed : 'requires_confirmation',
      payment_method: { id: newId('pm'), card: { brand: 'visa', last4: '4242' } },
    });
    return showIntent(intents.get(id), params);
  }

  function act(route, id, params) {
    if (route === 'POST customers') return createCustomer();
    if (route === 'POST setup_intents') return createIntent(params);
    if (route === 'GET setup_intents/:id') return showIntent(intents.get(id), params);
    if (!customers.has(id)) return missing('id');
    if (route === 'POST customers/:id') return [200, Object.assign(customers.get(id), params)];
    return [200, { id, deleted: route === 'DELETE customers/:id' && customers.delete(id) }];
  }

  function answer({ route, id, params, key, authorization }) {
    if (authorization !== `Bearer ${SECRET_KEY}`) {
      return failure(401, { message: `Invalid API Key provided: ${authorization}` });
    }
    if (!key) return act(route, id, params);
    const asked = JSON.stringify([route, params]);
    if (!answered.has(key)) answered.set(key, [asked, structuredClone(act(route, id, params))]);
    const [first, reply] = answered.get(key);
    return first === asked ? reply : failure(400, { type: 'idempotency_error' });
  }

  const server = await listen(async (request, response) => {
    const url = new URL(request.url, server.url);
    const [, , resource, id] = url.pathname.split('/');
    const route = `${request.method} ${resource}${id ? '/:id' : ''}`;
    const params = Object.fromEntries(new URLSearchParams(url.search || (await text(request))));
    const { 'idempotency-key': key, authorization } = request.headers;
    stripe.requests.push({ route, params, key });
    const fault = stripe.fault?.(route, { id, params, key });
    const [status, body] = REFUSALS[fault] ?? answer({ route, id, params, key, authorization });
    if (fault === 'lost') return response.destroy();
    const headers = { 'content-type': 'application/json', 'request-id': newId('req') };
    response.writeHead(status, headers).end(JSON.stringify(body));
  });

  const stripe = {
    customers,
    requests: [],
    fault: undefined,
    close: server.close,
    settings: {
      STRIPE_SECRET_KEY: SECRET_KEY,
      STRIPE_PUBLISHABLE_KEY: 'pk_test_loopback',
      STRIPE_API_URL: server.url,
    },
    /** Finishes 3-D Secure, as the cardholder's bank would. */
    settle(clientSecret, isApproved) {
      const intent = [...intents.values()].find((one) => one.client_secret === clientSecret);
      const refused = { status: 'requires_payment_method', payment_method: null };
      Object.assign(intent, isApproved ? { status: 'succeeded' } : refused);
    },
  };
  return stripe;
}
