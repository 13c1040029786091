import { onCleanUp } from '../support/server/cleanup.ts';
import { signUpForm } from '../support/server/client.ts';
import { startServer } from '../support/server/process.ts';
import { startProvider } from '../support/services/oidc.ts';
import { cardToken, startStripeApi } from '../support/services/stripe-api.ts';

test("start-up neither loads nor calls Stripe's client or a provider's", async () => {
  const [stripe, provider] = [await startStripeApi(), await startProvider()];
  onCleanUp(() => Promise.all([stripe.close(), provider.close()]));
  provider.isDown = true;
  // This makes Node name each module that it loads.
  const server = await startServer({
    ...stripe.settings,
    ...provider.settings(),
    NODE_DEBUG: 'esm',
  });
  const loaded = () =>
    ['fastify', 'stripe', 'openid-client'].filter((name) =>
      server.output.stderr.includes(`node_modules/${name}/`),
    );
  const visitor = server.visitor();
  expect((await visitor.get('/health')).status).toBe(200);
  expect(loaded()).toEqual(['fastify']);
  expect([...stripe.requests, ...provider.requests]).toEqual([]);

  expect((await visitor.post('/providers/oidc/login', {})).status).toBe(503);
  const form = signUpForm('ada', { card: cardToken() });
  expect((await visitor.post('/register', form)).status).toBe(201);
  await server.until(() => loaded().length === 3);
});
