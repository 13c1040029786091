import { button, expect, field, heading, person, register, test } from './support/fixtures.ts';

const ada = person('ada');

for (const [where, host, hasWebCrypto] of [
  ['with WebCrypto', 'localhost', true],
  ['over plain http', 'foyer.test', false],
]) {
  test.describe(where, () => {
    test.use({ settings: { BOT_CHECK: 'on', PUBLIC_URL: `http://${host}:{port}/id` } });

    test('a person signs up and asks for a link, with no puzzle and no other origin', async ({
      page,
      foyer,
    }) => {
      const [origins, signUps] = [new Set(), []];
      page.on('request', (request) => origins.add(new URL(request.url()).origin));
      page.on('response', (reply) => {
        if (reply.url().endsWith('/api/register')) signUps.push(reply.status());
      });
      await page.goto(`${foyer.url}/register`);
      expect(await page.evaluate(() => Boolean(crypto.subtle))).toBe(hasWebCrypto);

      await register(page, { ...ada, password: 'password123' });
      await expect(page.getByText('This password is too common.')).toBeVisible({ timeout: 60_000 });
      await register(page, ada);
      await expect(heading(page, 'Welcome, ada')).toBeVisible({ timeout: 60_000 });
      expect(signUps).toEqual([403, 400, 403, 201]);

      await page.goto(`${foyer.url}/forgot-password`);
      await field(page, 'Username or email').fill('ada');
      await field(page, 'Username or email').press('Enter');
      await expect(heading(page, 'Check your inbox')).toBeVisible({ timeout: 60_000 });
      await foyer.mailedLink(ada.email, '/reset-password');
      expect([...origins]).toEqual([new URL(foyer.url).origin]);
    });
  });
}

test.describe('a solver that does not load', () => {
  test.use({ settings: { BOT_CHECK: 'on', BOT_CHECK_TRIES: '3' } });

  test('gives an error, and the form can be sent again', async ({ page, errors }) => {
    await page.goto('/register');
    await page.route('**/assets/*.js', (route) => route.abort());
    await register(page, ada);
    await expect(page.getByText('Something went wrong.')).toBeVisible();
    expect(errors.splice(0).join()).toContain('Loading chunk');

    await page.unrouteAll();
    await button(page, 'Register').click();
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
  });
});
