import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  person,
  register,
} from './support/fixtures.ts';
import { logInAtProvider, test } from './support/services.ts';

const ada = person('ada');
const card = (page) => page.getByRole('group', { name: 'Card' });

test('without keys, neither the page nor its policy has anything of Stripe', async ({ page }) => {
  const scripts = [];
  page.on('response', (reply) => reply.url().endsWith('.js') && scripts.push(reply.text()));
  const reply = await page.goto('/register');
  await register(page, ada);
  await expect(heading(page, 'Welcome, ada')).toBeVisible();

  expect(reply.headers()['content-security-policy']).not.toContain('stripe');
  expect(scripts.length).toBeGreaterThan(0);
  expect((await Promise.all(scripts)).some((code) => code.includes('stripe.com'))).toBe(false);
});

test.describe('with keys', () => {
  test.use({ withCards: true });

  test('a declined card, a refusal by the bank, then 3-D Secure', async ({ page, stripe }) => {
    await page.goto('/profile');
    await expect(heading(page, 'Log in')).toBeVisible();
    expect(await page.evaluate(() => 'Stripe' in window)).toBe(false);
    await page.getByRole('main').getByRole('link', { name: 'Register' }).click();
    await field(page, 'Card number').fill('declined');
    await register(page, ada);
    await expect(card(page)).toBeFocused();
    await expect(card(page)).toHaveAccessibleDescription('Your card was declined.');
    await expectAccessible(page);

    stripe.bankApproves = false;
    await field(page, 'Card number').fill('secure');
    await button(page, 'Register').click();
    await expect(card(page)).toHaveAccessibleDescription('Your bank did not confirm.');

    stripe.bankApproves = true;
    await button(page, 'Register').click();
    await expect(page).toHaveURL('/profile');
    await expect(page.getByText('Visa ending in 4242')).toBeVisible();
    await expectAccessible(page);
  });

  test("Stripe's script may fail, and moves nothing when it comes", async ({ page, stripe }) => {
    stripe.scriptLoads = false;
    await page.goto('/register');
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await expectAccessible(page);
    await register(page, ada);
    await expect(card(page)).toHaveAccessibleDescription('The card form has not loaded.');
    const top = () => button(page, 'Register').evaluate((element) => element.offsetTop);
    const before = await top();

    stripe.scriptLoads = true;
    await button(page, 'Try again').click();
    await field(page, 'Card number').fill('good');
    expect(await top()).toBe(before);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect
      .poll(() => page.evaluate(() => window.stripeElements.options.appearance.theme))
      .toBe('night');
    await button(page, 'Register').click();
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
  });

  test('a first login with a provider needs a card too', async ({ page, stripe }) => {
    await page.goto('/login');
    await button(page, 'Continue with Acme').click();
    await logInAtProvider(page, 'ada');
    await field(page, 'Card number').fill('secure');
    await button(page, 'Register').click();
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
    expect([...stripe.customers.values()]).toEqual([expect.objectContaining({ email: ada.email })]);
  });
});
