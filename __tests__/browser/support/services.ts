import { startProvider } from '../../support/services/oidc.ts';
import { startStripeApi } from '../../support/services/stripe-api.ts';
import { installStripeJs } from '../../support/services/stripe-js.ts';
import { test as base } from './fixtures.ts';
import { startFoyer } from './foyer.ts';

/**
 * The usual `test`, on a server with the provider "Acme" and, if `withCards`, with Stripe. Stripe's
 * script is answered by a stand-in, and any other request to leave this machine fails the test.
 */
export const test = base.extend({
  withCards: [false, { option: true }],

  stripe: async ({ withCards }, use) => {
    const stripe = await startStripeApi();
    await use(Object.assign(stripe, { bankApproves: true, scriptLoads: withCards }));
    await stripe.close();
  },

  page: async ({ page, context, errors, stripe }, use) => {
    const isRemote = ({ hostname }) => !['localhost', '127.0.0.1'].includes(hostname);
    await context.route(isRemote, (route) => {
      const url = route.request().url();
      const isScript = /^https:\/\/js\.stripe\.com\/\w+\/stripe\.js$/.test(url);
      if (!isScript) errors.push(`A request for ${url}`);
      if (!isScript || !stripe.scriptLoads) return route.abort();
      return route.fulfill({ contentType: 'text/javascript', body: `(${installStripeJs})()` });
    });
    await context.exposeFunction('askBank', (clientSecret) => {
      stripe.settle(clientSecret, stripe.bankApproves);
      return stripe.bankApproves;
    });
    await use(page);
  },

  foyer: async ({ settings, withCards, stripe }, use) => {
    const provider = await startProvider();
    const services = { ...provider.settings(), ...(withCards && stripe.settings) };
    const foyer = await startFoyer({ ...services, ...settings });
    await provider.admit(`${foyer.url}/providers/oidc/callback`);
    await use(Object.assign(foyer, { provider }));
    await Promise.all([foyer.close(), provider.close()]);
  },
});

/** Fills in the provider's own login form, once the browser is there. */
export async function logInAtProvider(page, account) {
  await page.getByLabel('Account', { exact: true }).fill(account);
  await page.getByRole('button', { name: 'Continue', exact: true }).click();
}
