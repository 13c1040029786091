import { join } from 'node:path';
import Database from 'better-sqlite3';
import { TOTP } from 'otpauth';
import { ignoreParameters } from '../support/services/oidc.ts';
import { button, expect, expectAccessible, field, heading, logIn } from './support/fixtures.ts';
import { logInAtProvider, test } from './support/services.ts';

const continueWithAcme = (page) => button(page, 'Continue with Acme').click();

async function signUpWithAcme(page, account) {
  await continueWithAcme(page);
  await logInAtProvider(page, account);
  await expect(field(page, 'Username')).toHaveValue(account);
  await button(page, 'Register').click();
}

async function logOut(page) {
  const loggedOut = page.waitForResponse('**/api/logout');
  await page.getByRole('link', { name: 'Log out' }).click();
  await loggedOut;
}

for (const base of ['', '/id']) {
  test.describe(`served at ${base}/`, () => {
    test.use({ settings: { PUBLIC_URL: `http://localhost:{port}${base}` } });

    test('a first login picks a username, and each ends where it was headed', async ({ page }) => {
      const wanted = `${base}/profile?q=a%26b#part`;
      await page.goto(wanted);
      await expect(button(page, 'Continue with Acme')).toBeVisible();
      await expectAccessible(page);
      await continueWithAcme(page);
      await button(page, 'Cancel').click();
      await expect(page.getByRole('alert')).toContainText('cancelled');

      await continueWithAcme(page);
      await logInAtProvider(page, 'ada');
      await expect(field(page, 'Email')).toHaveValue('ada@example.test');
      await expectAccessible(page);
      await field(page, 'Username').fill('countess');
      await button(page, 'Register').click();
      await expect(page).toHaveURL(wanted);

      await logOut(page);
      await page.goto(wanted);
      await continueWithAcme(page);
      await expect(page.getByRole('link', { name: 'countess' })).toBeVisible();
      await expect(page).toHaveURL(wanted);
    });
  });
}

test('a user with the same email is told to link, does, and unlinks', async ({
  page,
  signUp,
  request,
}) => {
  const ada = await signUp('ada', { request });
  await page.goto('/login');
  await continueWithAcme(page);
  await logInAtProvider(page, 'ada');
  await expect(page.getByText('ada@example.test exists')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'log in as before' }).click();
  await logIn(page, ada);
  await button(page, 'Link Acme').click();
  await field(page, 'Current password').fill(ada.password);
  await expectAccessible(page);
  await button(page, 'Continue').click();
  await logInAtProvider(page, 'ada');
  await button(page, 'Link this account').click();
  await expect(page.getByText('You can now log in with Acme.')).toBeVisible();
  await expect(page).toHaveURL('/settings/security');
  await expect(button(page, 'Unlink Acme')).toBeVisible();
  await expectAccessible(page);

  await logOut(page);
  await page.goto('/settings/security');
  await continueWithAcme(page);
  await button(page, 'Unlink Acme').click();
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Unlink').click();
  await expect(button(page, 'Link Acme')).toBeVisible();
});

test("a stranger's session is shown, not linked", async ({ page, foyer, signUp, request }) => {
  const ada = await signUp('ada', { request });
  await page.goto('/settings/security');
  await continueWithAcme(page);
  await logInAtProvider(page, 'stranger');
  await expect(page.getByText('(stranger@example.test) is new here')).toBeVisible();
  ignoreParameters(foyer.provider, 'prompt');

  await page.goto('/settings/security');
  await logIn(page, ada);
  await button(page, 'Link Acme').click();
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Continue').click();
  await expect(heading(page, 'Is this you?')).toBeVisible();
  await expect(page.getByText('stranger@example.test')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Cancel' }).click();
  await expect(button(page, 'Link Acme')).toBeVisible();
});

test("the provider's answer, sent again, is no error for somebody who is logged in", async ({
  page,
}) => {
  await page.goto('/register');
  const answered = page.waitForRequest('**/providers/oidc/callback?*');
  await signUpWithAcme(page, 'ada');
  await expect(page.getByRole('link', { name: 'ada', exact: true })).toBeVisible();

  await page.goto((await answered).url());
  await expect(page.getByText('You are logged in as ada.')).toBeVisible();
  await expect(page).toHaveURL('/');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the second step follows', async ({ page, request }) => {
  await page.goto('/register');
  const registered = page.waitForResponse('**/api/register/provider');
  await signUpWithAcme(page, 'ada');
  const headers = { authorization: `Bearer ${(await (await registered).json()).token}` };
  const post = async (path, data) => (await request.post(path, { headers, data })).json();
  const totp = new TOTP({ secret: (await post('/api/totp', {})).secret });
  await post('/api/totp/confirm', { code: totp.generate() });
  await logOut(page);

  await page.goto('/settings/devices');
  await continueWithAcme(page);
  const code = page.getByRole('textbox', { name: /code/i });
  await code.fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await code.press('Enter');
  await expect(page).toHaveURL('/settings/devices');
});

test('with no password, proof is a new login, and the last way in stays', async ({
  page,
  foyer,
}) => {
  await page.goto('/settings/security');
  await signUpWithAcme(page, 'ada');
  await expect(button(page, 'Unlink Acme')).toBeVisible();
  const db = new Database(join(foyer.dataDir, 'foyer.db'));
  db.exec('update sessions set proven_at = proven_at - 3600000').close();

  await button(page, 'Unlink Acme').click();
  await button(page, 'Log in again').click();
  await continueWithAcme(page);
  await logInAtProvider(page, 'ada');
  await button(page, 'Unlink Acme').click();
  await expect(field(page, 'Current password')).toBeHidden();
  await button(page, 'Unlink').click();
  await expect(page.getByRole('alert')).toContainText('your only way to log in');
});

test('a provider that never says when somebody logged in leaves a way to prove it', async ({
  page,
  foyer,
}) => {
  ignoreParameters(foyer.provider, 'prompt', 'max_age');
  await page.goto('/settings/security');
  await signUpWithAcme(page, 'ada');
  await logOut(page);
  await page.goto('/settings/security');
  await continueWithAcme(page);

  await button(page, 'Unlink Acme').click();
  await button(page, 'Log in again').click();
  await continueWithAcme(page);
  await expect(page.getByText('Acme does not say when you logged in there')).toBeVisible();
  await button(page, 'Unlink Acme').click();
  await button(page, 'Mail me a link').click();
  await expect(page.getByText('Check your inbox')).toBeVisible();
  await expectAccessible(page);

  const ada = { username: 'ada', password: 'a long way round the houses' };
  await page.goto(await foyer.mailedLink('ada@example.test', '/reset-password'));
  await field(page, 'New password').fill(ada.password);
  await page.getByLabel(/^Repeat/).fill(ada.password);
  await page.keyboard.press('Enter');
  await logIn(page, ada);
  await expect(page.getByRole('link', { name: 'ada', exact: true })).toBeVisible();
  await page.goto('/settings/security');
  await button(page, 'Unlink Acme').click();
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Unlink').click();
  await expect(button(page, 'Link Acme')).toBeVisible();
});

test('an invitation lasts through a first login', async ({ page, foyer, signUp, request }) => {
  const headers = { authorization: `Bearer ${(await signUp('ada', { request })).token}` };
  const account = await request.post('/api/accounts', { headers, data: { name: 'Engines' } });
  const data = { email: 'bob@example.test', role: 'member' };
  await request.post(`${account.headers().location}/invitations`, { headers, data });

  await page.goto(await foyer.mailedLink(data.email, '/invitation'));
  await page
    .getByRole('main')
    .getByRole('link', { name: /Register/ })
    .click();
  await expect(field(page, 'Email')).toHaveValue(data.email);
  await signUpWithAcme(page, 'robert');
  await expect(page.getByRole('link', { name: 'robert' })).toBeVisible();
  await page.goto('/accounts');
  await expect(page.getByText('Engines').first()).toBeVisible();
});

test('the buttons move nothing on a pre-rendered page', async ({ page }) => {
  for (const path of ['/login', '/register']) {
    await page.goto(path);
    await expect(button(page, 'Continue with Acme')).toBeVisible();
    const shifts = await page.evaluate(async () => {
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().map(({ value }) => value);
    });
    expect(shifts).toEqual([]);
  }
  await expect(heading(page, 'Register')).toBeVisible();
});

test("the wait for the provider's answer is accessible", async ({ page }) => {
  await page.route('**/api/providers/oidc/callback', () => {});
  await page.goto('/providers/oidc/callback?code=slow');
  await expect(heading(page, 'One moment')).toBeVisible();
  await expect(page.getByText('Loading...')).toHaveCSS('opacity', '1');
  await expectAccessible(page);
});
