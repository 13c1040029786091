import { codeAt, STEP } from '../support/server/authenticator-app.ts';
import { codeIn, otherThan } from '../support/server/email-login.ts';
import { startSmtp } from '../support/server/smtp.ts';
import { button, expect, expectAccessible, field, heading, logIn } from './support/fixtures.ts';
import { logOut, setUpApp } from './support/login-methods.ts';
import { test as base } from './support/services.ts';

const ASKED_FOR = '/profile?q=a%26b#part';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  smtp: async ({}, use) => use(await startSmtp()),
  moreSettings: [{}, { option: true }],
  settings: ({ smtp, moreSettings }, use) =>
    use({ EMAIL_LOGIN: 'on', SMTP_URL: smtp.url, ...moreSettings }),

  /** Presses the button, and returns the code that then arrives by SMTP. */
  codeAfter: ({ page, smtp }, use) =>
    use(async (name) => {
      const codes = () => smtp.received.flatMap(({ text }) => codeIn(text) ?? []);
      const known = codes().length;
      await button(page, name).click();
      await expect.poll(() => codes().length).toBe(known + 1);
      return codes().at(-1);
    }),
});

const chooseCode = (page) => page.getByRole('link', { name: 'Use a mailed code' }).click();

async function registerWithoutPassword(page, query = '') {
  await page.goto(`/register${query}`);
  await field(page, 'Username').fill('ada');
  await field(page, 'Email').fill('ada@example.test');
  await button(page, 'Skip the password').click();
  await expect(field(page, 'Password')).toBeHidden();
}

test('a person signs up without a password, and logs in by code', async ({ page, codeAfter }) => {
  await registerWithoutPassword(page);
  await expectAccessible(page);
  await button(page, 'Register').click();
  await expect(page.getByText('You are registered.')).toBeVisible();
  await logOut(page);

  await page.goto(ASKED_FOR);
  await field(page, 'Username or email').fill('ada');
  await expect(button(page, 'Continue with Acme')).toBeVisible();
  await expect(page.locator('.card-page .btn-primary')).toHaveText(['Log in']);
  await expectAccessible(page);
  await chooseCode(page);
  await expect(heading(page, 'Log in with a code')).toBeFocused();
  await expectAccessible(page);

  const code = await codeAfter('Mail me a code');
  await expect(field(page, 'Code')).toBeFocused();
  await page.keyboard.type(`${otherThan(code)}\n`);
  await expect(field(page, 'Code')).toHaveAccessibleDescription(/wrong or no longer works/);
  await expectAccessible(page);
  await field(page, 'Code').fill(code);
  await button(page, 'Log in').click();
  await expect(page).toHaveURL(ASKED_FOR);
});

test('a code outlasts a reload, but not "Start again"', async ({
  page,
  request,
  signUp,
  codeAfter,
}) => {
  await signUp('ada', { request });
  await page.goto(ASKED_FOR);
  await field(page, 'Username or email').fill('ada');
  await chooseCode(page);
  await codeAfter('Mail me a code');
  await button(page, 'Start again').click();
  await expect(heading(page, 'Log in with a code')).toBeVisible();
  await page.reload();
  await field(page, 'Username or email').fill('ada');
  const code = await codeAfter('Mail me a code');
  await expect(field(page, 'Code')).toBeVisible();
  await page.reload();
  await field(page, 'Code').fill(code);
  await button(page, 'Log in').click();
  await expect(page).toHaveURL(ASKED_FOR);
});

test('the second step follows a code', async ({ page, signUp, codeAfter }) => {
  const { secret } = await setUpApp(page, await signUp('ada'));
  await page.context().clearCookies();
  await page.goto(ASKED_FOR);
  await field(page, 'Username or email').fill('ada@example.test');
  await chooseCode(page);
  await field(page, 'Code').fill(await codeAfter('Mail me a code'));
  await button(page, 'Log in').click();

  await expect(heading(page, 'One more step')).toBeVisible();
  await field(page, 'Code').fill(codeAt(secret, Date.now() + STEP));
  await button(page, 'Verify').click();
  await expect(page).toHaveURL(ASKED_FOR);
});

test('a code is proof for setting a first password', async ({ page, codeAfter }) => {
  await registerWithoutPassword(page);
  await button(page, 'Register').click();
  await expect(page.getByText('You are registered.')).toBeVisible();
  // The server's clock cannot be moved, so its answer is replaced until the code is typed.
  await page.route('**/api/proof', (route) => route.fulfill({ json: { needs: 'fresh_login' } }));
  await page.goto('/settings/password');
  const password = 'a quiet hall with two doors';
  await field(page, 'New password').fill(password);
  await field(page, 'Repeat new password').fill(password);

  const code = await codeAfter('Mail me a code');
  await expect(field(page, 'Code mailed to ada@example.test')).toBeFocused();
  await expectAccessible(page);
  await page.unroute('**/api/proof');
  await page.keyboard.type(`${code}\n`);
  await expect(page.getByText('First confirm that it is you.')).toBeHidden();
  const changed = page.waitForResponse('**/change');
  await field(page, 'Repeat new password').press('Enter');
  expect((await changed).status()).toBe(200);

  await logOut(page);
  await page.goto('/login');
  await logIn(page, { username: 'ada', password });
  await expect(page.getByRole('link', { name: 'Log out' })).toBeVisible();
});

test('a dialog keeps the focus when it turns out to need no password', async ({ page }) => {
  await registerWithoutPassword(page);
  await button(page, 'Register').click();
  await expect(page.getByText('You are registered.')).toBeVisible();
  await page.goto('/settings/security');
  await button(page, 'Set up your app').click();
  await expect(button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test.describe('with every policy on', () => {
  test.use({
    moreSettings: {
      BOT_CHECK: 'on',
      BOT_CHECK_TRIES: '3',
      REQUIRE_SECOND_FACTOR: 'all',
      ALLOWED_EMAIL_DOMAINS: 'example.test',
    },
  });

  test('a code confirms a newcomer, and leads to set-up', async ({ page, codeAfter }) => {
    await registerWithoutPassword(page, '?redirect=%2Fprofile');
    await button(page, 'Register').click();
    await expect(heading(page, 'Check your inbox')).toBeVisible();
    await expectAccessible(page);
    await chooseCode(page);
    await field(page, 'Code').fill(await codeAfter('Mail me a code'));
    await button(page, 'Log in').click();
    await expect(page).toHaveURL('/login?redirect=%2Fprofile');
    await expect(page.getByRole('button', { name: /app/i })).toBeVisible();
  });
});
