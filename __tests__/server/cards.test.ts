import { loadConfig } from '../../src/server/shared/config/config.ts';
import { publicSettings } from '../../src/server/shared/config/public-settings.ts';
import { HOUR, MINUTE, SECOND } from '../../src/server/shared/time.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { PASSWORD, problemsOf, signUpForm, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { cardToken, startStripeApi } from '../support/services/stripe-api.ts';

const UNUSABLE = { card: ['This card could not be confirmed. Try again, or use another card.'] };

async function start(settings) {
  const stripe = await startStripeApi();
  onCleanUp(stripe.close);
  const foyer = await startFoyer({ ...stripe.settings, ...settings });
  const register = (username, card, changes) =>
    foyer.visitor().post('/register', signUpForm(username, { card, ...changes }));
  async function pruneAfter(time) {
    foyer.clock.advance(time);
    await foyer.app.pruner.run();
  }
  return { stripe, foyer, register, pruneAfter };
}

async function expectNoUser(foyer) {
  for (const table of ['users', 'cards', 'sessions', 'events', 'mails']) {
    expect(await foyer.rows(table)).toEqual([]);
  }
}

describe('a card at sign-up', () => {
  test('is saved on a Customer, and shown to its user alone', async () => {
    const { stripe, foyer, pruneAfter } = await start();
    const card = cardToken();
    const ada = await foyer.signUp('ada', { card });
    const bob = await foyer.signUp('bob', { card: cardToken() });

    const { body } = await ada.get(`/profile/${ada.id}/cards`);
    expect(body).toEqual([expect.objectContaining({ brand: 'visa', lastFour: '4242' })]);
    const [{ customerId, paymentMethodId }] = body;
    expect(stripe.requests[1].params).toMatchObject({
      customer: customerId,
      confirmation_token: card,
      'allowed_payment_method_types[0]': 'card',
      usage: 'off_session',
    });
    expect((await ada.get(`/profile/${ada.id}/export`)).body.cards).toEqual(body);
    expect((await bob.get(`/profile/${ada.id}/cards`)).status).toBe(403);

    await pruneAfter(2 * HOUR);
    expect(stripe.customers.get(customerId)).toEqual({
      id: customerId,
      email: 'ada@example.test',
      description: 'ada',
      'invoice_settings[default_payment_method]': paymentMethodId,
    });
  });

  test('cannot be left out', async () => {
    const { stripe, foyer, register } = await start();
    for (const card of [undefined, '', 7, {}, 'x'.repeat(256)]) {
      expect(Object.keys(problemsOf(await register('ada', card)))).toEqual(['card']);
    }
    expect(stripe.requests).toEqual([]);
    await expectNoUser(foyer);
  });

  test('reaches Stripe only when nothing else refuses the sign-up', async () => {
    const { stripe, foyer, register } = await start();
    await foyer.signUp('ada', { card: cardToken() });
    stripe.requests.length = 0;

    const refusals = [{ username: 'ADA' }, { email: 'no' }, { plainPassword: twice('password') }];
    for (const changes of refusals) {
      expect((await register('bob', cardToken(), changes)).status).toBe(400);
    }
    await foyer.restart({ REGISTRATION: 'invite' });
    expect((await register('bob', cardToken())).status).toBe(403);
    expect((await register('bob', cardToken(), { invitation: 'made up' })).status).toBe(400);
    await foyer.restart({ REGISTRATION: 'closed' });
    expect((await register('bob', cardToken())).status).toBe(403);
    expect(stripe.requests).toEqual([]);
  });

  test('that is declined is an error on its field, and another card then works', async () => {
    const { stripe, foyer, register, pruneAfter } = await start();
    expect(problemsOf(await register('ada', cardToken('declined')))).toEqual({
      card: ['Your card was declined.'],
    });
    await expectNoUser(foyer);
    expect([...stripe.customers.values()]).toEqual([{ id: expect.any(String) }]);

    expect((await register('ada', cardToken())).status).toBe(201);
    await pruneAfter(HOUR);
    const [{ customerId }] = await foyer.rows('cards');
    expect([...stripe.customers.keys()]).toEqual([customerId]);
  });

  test('serves one user only, even under the same names again', async () => {
    const { stripe, foyer, register, pruneAfter } = await start({ EMAIL_VERIFICATION: 'off' });
    const card = cardToken();
    const ada = await foyer.signUp('ada', { card });
    expect(problemsOf(await register('bob', card))).toEqual(UNUSABLE);

    await foyer.db
      .updateTable('users')
      .set({ usernameKey: 'moved', emailKey: 'moved@example.test' })
      .execute();
    expect(problemsOf(await register('ada', card))).toEqual(UNUSABLE);

    await pruneAfter(HOUR);
    const cards = await foyer.rows('cards');
    expect(cards).toEqual([expect.objectContaining({ userId: ada.id })]);
    expect([...stripe.customers.keys()]).toEqual([cards[0].customerId]);
  });

  test('sent ten times at once makes one user, with one Customer that lasts', async () => {
    const { stripe, foyer, register, pruneAfter } = await start();
    const card = cardToken();
    const replies = await Promise.all(Array.from({ length: 10 }, () => register('ada', card)));

    expect(replies.map(({ status }) => status).sort()).toEqual([201, ...Array(9).fill(400)]);
    await pruneAfter(HOUR);
    const [{ customerId }] = await foyer.rows('cards');
    expect([...stripe.customers.keys()]).toEqual([customerId]);
  });
});

describe('3-D Secure', () => {
  async function challenged() {
    const started = await start();
    const card = cardToken('secure');
    const { status, body } = await started.register('ada', card);
    expect([status, body.type]).toEqual([402, 'card_action_required']);
    return { ...started, card, settle: (ok) => started.stripe.settle(body.clientSecret, ok) };
  }

  test("goes by Stripe's word and not the browser's, on any instance", async () => {
    const { stripe, foyer, register, card, settle } = await challenged();
    expect((await register('ada', card)).status).toBe(402);
    await expectNoUser(foyer);

    settle(true);
    await foyer.restart();
    expect((await register('ada', card)).status).toBe(201);
    expect(stripe.customers.size).toBe(1);
  });

  test('that fails makes no user', async () => {
    const { foyer, register, card, settle } = await challenged();
    settle(false);
    expect(problemsOf(await register('ada', card))).toEqual(UNUSABLE);
    await expectNoUser(foyer);
  });

  test('counts only for the sign-up that it was for', async () => {
    const { foyer, register, card, settle } = await challenged();
    settle(true);
    for (const changes of [{ username: 'bob' }, { email: 'bob@example.test' }]) {
      expect(problemsOf(await register('ada', card, changes))).toEqual(UNUSABLE);
    }
    await expectNoUser(foyer);
    expect((await register('ada', card)).status).toBe(201);
  });

  test('that is abandoned leaves nothing at Stripe after an hour', async () => {
    const { stripe, foyer, register, pruneAfter, card, settle } = await challenged();
    settle(true);
    await pruneAfter(59 * MINUTE);
    expect(stripe.customers.size).toBe(1);
    await pruneAfter(MINUTE);
    expect(stripe.customers.size).toBe(0);
    expect(await foyer.rows('looseCustomers')).toEqual([]);
    expect(problemsOf(await register('ada', card))).toEqual(UNUSABLE);
  });
});

describe('when Stripe fails', () => {
  test.each(['POST customers', 'POST setup_intents', 'POST customers/:id'])(
    'at %s, it says so, and the same request works later',
    async (failing) => {
      const { stripe, foyer, register } = await start();
      const card = cardToken();
      stripe.fault = (route) => route === failing && 'down';
      const { status, body, headers } = await register('ada', card);
      expect([status, body.type, headers['retry-after']]).toEqual([503, 'cards_unavailable', '2']);
      await expectNoUser(foyer);

      stripe.fault = undefined;
      expect((await register('ada', card)).status).toBe(201);
      expect(stripe.customers.size).toBe(1);
    },
  );

  test.each(['POST customers', 'POST setup_intents'])(
    'to deliver the replies to %s, retries make nothing twice',
    async (failing) => {
      const { stripe, register } = await start();
      const card = cardToken();
      stripe.fault = (route) => route === failing && 'lost';
      expect((await register('ada', card)).status).toBe(503);

      stripe.fault = undefined;
      expect((await register('ada', card)).status).toBe(201);
      expect(stripe.customers.size).toBe(1);
    },
  );

  test.each(['POST customers', 'POST setup_intents', 'POST customers/:id'])(
    'to finish %s before the retry, the sign-up waits and succeeds',
    async (slow) => {
      const { stripe, register } = await start();
      const faults = ['lost', 'working'];
      stripe.fault = (route) => route === slow && faults.shift();
      expect((await register('ada', cardToken())).status).toBe(201);
      expect(stripe.customers.size).toBe(1);
    },
  );

  test('to finish at all, the sign-up stops waiting', async () => {
    const { stripe, foyer, register } = await start();
    stripe.fault = () => {
      foyer.clock.advance(8 * SECOND);
      return 'working';
    };
    expect((await register('ada', cardToken())).body.type).toBe('cards_unavailable');
    expect(stripe.requests).toHaveLength(4);
    await expectNoUser(foyer);
  });

  test('to accept the email, that is an error on its field', async () => {
    const { stripe, foyer, register } = await start();
    stripe.fault = (_, { params }) => params.email === 'ada@example.test' && 'badEmail';
    expect(problemsOf(await register('ada', cardToken()))).toEqual({
      email: ['Our card processor does not accept this email address.'],
    });
    await expectNoUser(foyer);
    expect((await register('ada', cardToken(), { email: 'a@example.test' })).status).toBe(201);
  });

  test.each([
    ['broken', 'the others are deleted', 1],
    ['locked', 'the others are deleted', 1],
    ['throttled', 'the round ends', 3],
  ])('to delete one Customer (%s), %s', async (fault, _, left) => {
    const { stripe, foyer, register, pruneAfter } = await start();
    for (const name of ['ada', 'bob', 'cyd']) {
      await register(name, cardToken('declined'));
      foyer.clock.advance(MINUTE);
    }
    const [first] = stripe.customers.keys();
    stripe.fault = (_, { id }) => id === first && fault;
    await pruneAfter(HOUR);
    expect(stripe.customers.size).toBe(left);

    stripe.fault = undefined;
    await pruneAfter(HOUR);
    expect(stripe.customers.size).toBe(0);
  });

  test('to name a Customer that it made, that one is still found and deleted', async () => {
    const { stripe, register, pruneAfter } = await start();
    stripe.fault = () => 'lost';
    await register('ada', cardToken());
    expect(stripe.customers.size).toBe(1);

    stripe.fault = undefined;
    await pruneAfter(HOUR);
    expect(stripe.customers.size).toBe(0);
  });

  test("to accept the key, that is no fault of the card's, and the key is not logged", async () => {
    const { foyer, register } = await start({ STRIPE_SECRET_KEY: 'sk_test_revoked' });
    expect((await register('ada', cardToken())).body.type).toBe('cards_unavailable');
    expect(JSON.stringify(foyer.logs)).toContain('StripeAuthenticationError');
    expect(JSON.stringify(foyer.logs)).not.toContain('sk_test');
  });
});

describe('deleting a user', () => {
  const leave = (user) => user.post(`/profile/${user.id}/delete`, { current_password: PASSWORD });

  test('works while Stripe is down, and deletes their Customer once it is back', async () => {
    const { stripe, foyer, pruneAfter } = await start();
    const ada = await foyer.signUp('ada', { card: cardToken() });
    await foyer.signUp('bob', { card: cardToken() });
    stripe.fault = () => 'down';
    expect((await leave(ada)).status).toBe(204);
    await pruneAfter(0);
    expect(stripe.customers.size).toBe(2);

    stripe.fault = undefined;
    await pruneAfter(HOUR);
    expect([...stripe.customers.values()].map(({ email }) => email)).toEqual(['bob@example.test']);
    expect(await foyer.rows('cards')).toHaveLength(1);
  });

  test('is done if the operator has deleted the Customer already', async () => {
    const { stripe, foyer, pruneAfter } = await start();
    await leave(
      await foyer.signUp('ada', { card: cardToken() }).finally(() => stripe.customers.clear()),
    );
    await pruneAfter(0);
    expect(await foyer.rows('looseCustomers')).toEqual([]);
  });
});

describe("Stripe's settings", () => {
  const keys = { STRIPE_SECRET_KEY: 'sk_test_1', STRIPE_PUBLISHABLE_KEY: 'pk_test_1' };

  test('left out, ask for no card and store none', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada', { card: cardToken() });
    expect((await ada.get(`/profile/${ada.id}/cards`)).body).toEqual([]);
    expect(await foyer.rows('looseCustomers')).toEqual([]);
    expect(publicSettings(foyer.config).stripePublishableKey).toBeUndefined();
  });

  test('give the page the publishable key only', () => {
    const shown = JSON.stringify(publicSettings(loadConfig(keys)));
    expect(shown).toContain('pk_test_1');
    expect(shown).not.toContain('sk_test_1');
  });

  test.each([
    [{ STRIPE_SECRET_KEY: '' }, 'STRIPE_SECRET_KEY is required with STRIPE_PUBLISHABLE_KEY'],
    [{ STRIPE_PUBLISHABLE_KEY: ' ' }, 'STRIPE_PUBLISHABLE_KEY is required with STRIPE_SECRET_KEY'],
    [{ STRIPE_PUBLISHABLE_KEY: 'sk_test_1' }, 'STRIPE_PUBLISHABLE_KEY must be'],
    [{ STRIPE_SECRET_KEY: 'sk_live_1' }, 'must both be live keys'],
    [{ STRIPE_API_URL: 'http://stripe.example.test' }, 'STRIPE_API_URL must be an https URL'],
    [{ STRIPE_API_URL: 'https://proxy.example.test/stripe' }, 'STRIPE_API_URL must have no path'],
  ])('stop start-up at %j', (changes, message) => {
    expect(() => loadConfig({ ...keys, ...changes })).toThrow(message);
  });
});
