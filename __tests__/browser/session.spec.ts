import { expect, heading, logIn, person, register, test } from './support/fixtures.ts';

const expectProfileOf = (page, { email }) => expect(page.getByText(email).first()).toBeVisible();
const logOut = (page) => page.getByRole('link', { name: 'Log out' }).click();

test('five tabs that reload at once all stay signed in', async ({ context, signUp }) => {
  const ada = await signUp('ada');
  const tabs = await Promise.all(Array.from({ length: 5 }, () => context.newPage()));
  await Promise.all(tabs.map((tab) => tab.goto('/profile')));
  await Promise.all(tabs.map((tab) => tab.reload()));
  for (const tab of tabs) await expectProfileOf(tab, ada);
});

test('a refresh reply that is lost costs nothing', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  await page.goto('/profile');
  await expectProfileOf(page, ada);
  const loseReply = (route) => route.fetch().then(() => route.abort());
  await page.route('**/api/token/refresh', loseReply, { times: 1 });
  await page.reload();
  await expectProfileOf(page, ada);
});

test('every tab follows a logout and another login; Back shows nothing of the first user', async ({
  page,
  context,
  request,
  signUp,
}) => {
  const ben = await signUp('ben', { request });
  const ada = await signUp('ada');
  const other = await context.newPage();
  for (const tab of [other, page]) {
    await tab.goto('/profile');
    await expectProfileOf(tab, ada);
  }

  await logOut(page);
  await expect(heading(other, 'Log in')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL('/login?redirect=%2Fprofile');
  await expect(page.locator('body')).not.toContainText('ada');

  await logIn(page, ben);
  for (const tab of [page, other]) {
    await expectProfileOf(tab, ben);
    await expect(tab.locator('body')).not.toContainText('ada');
  }
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual([
    JSON.stringify({ userId: ben.id, username: 'ben' }),
  ]);
});

test("a logout while offline ends the server's session at the next visit", async ({
  page,
  context,
  signUp,
}) => {
  const ada = await signUp('ada');
  const headers = { authorization: `Bearer ${ada.token}` };
  const status = async () =>
    (await page.request.get(`/api/profile/${ada.id}`, { headers })).status();
  await page.goto('/profile');
  await expectProfileOf(page, ada);

  await context.setOffline(true);
  await logOut(page);
  await expect(page.getByRole('alert')).toContainText('You are logged out here');
  await context.setOffline(false);
  expect(await status()).toBe(200);

  await page.goto('/profile');
  await expect(heading(page, 'Log in')).toBeVisible();
  await expect.poll(status).toBe(401);
});

test('a slow logout does not undo the login after it', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  await page.goto('/profile');
  await expectProfileOf(page, ada);
  await page.route('**/api/logout', async (route) => {
    const response = await route.fetch();
    // The reply, which clears the cookie, lets a login pass if one is sent meanwhile.
    await page.waitForResponse('**/api/login', { timeout: 2000 }).catch(() => undefined);
    await route.fulfill({ response });
  });

  const loggedOut = page.waitForResponse('**/api/logout');
  await logOut(page);
  await logIn(page, ada);
  await expect(heading(page, 'Welcome, ada')).toBeVisible();
  await loggedOut;
  await page.goto('/profile');
  await expectProfileOf(page, ada);
});

test.describe('with short-lived tokens', () => {
  test.use({ settings: { ACCESS_TOKEN_TTL: '2' } });

  test('an expired token is renewed unnoticed, on a device whose clock is slow', async ({
    page,
    signUp,
  }) => {
    const ada = await signUp('ada');
    await page.clock.setSystemTime(Date.now() - 3_600_000);
    await page.goto('/about');
    const profileLink = page.getByRole('link', { name: 'ada', exact: true });
    await profileLink.waitFor();
    await page.waitForTimeout(3000);

    const refused = page.waitForResponse((reply) => reply.status() === 401);
    await profileLink.click();
    await refused;
    await expectProfileOf(page, ada);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
});

for (const [place, settings, address] of [
  ['at 127.0.0.1, with no settings', {}, 'http://127.0.0.1:{port}'],
  [
    'on a LAN name over http',
    { PUBLIC_URL: 'http://foyer.test:{port}' },
    'http://foyer.test:{port}',
  ],
  ['under a sub-path', { PUBLIC_URL: 'http://localhost:{port}/id/' }, 'http://localhost:{port}/id'],
]) {
  test.describe(place, () => {
    test.use({ settings });

    test('a login survives a deep reload, and every file is found', async ({ page, foyer }) => {
      const base = address.replace('{port}', foyer.port);
      const strays = [];
      page.on('response', (reply) => {
        if (reply.status() === 404 || !reply.url().startsWith(base)) strays.push(reply.url());
      });
      await page.goto(`${base}/login`);
      await expect(page.getByRole('link', { name: 'About' })).toHaveJSProperty(
        'href',
        `${base}/about`,
      );
      await page.getByRole('link', { name: 'Register' }).first().click();
      await register(page, person('ada'));
      await page.getByRole('link', { name: 'See your profile' }).click();
      await expect(page).toHaveURL(`${base}/profile`);
      await page.reload();
      await expectProfileOf(page, person('ada'));
      expect(strays).toEqual([]);
    });
  });
}
