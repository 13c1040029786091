import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  button,
  expect,
  field,
  heading,
  logIn,
  person,
  register,
  test as base,
} from './support/fixtures.ts';
import { buildClient } from './support/fork.ts';
import { ROOT } from './support/foyer.ts';
import { startStaticHost, startSymfonyApi } from './support/symfony.ts';

async function buildFor(apiBaseUrl) {
  const folder = await mkdtemp(join(tmpdir(), 'foyer-static-'));
  await buildClient(ROOT, { API_BASE_URL: apiBaseUrl, CLIENT_OUTPUT: folder });
  return folder;
}

// In place of Foyer's server: a static host, and the API at another origin.
const test = base.extend({
  symfony: [
    async ({ browserName: _ }, use) => {
      const api = await startSymfonyApi();
      const folder = await buildFor(`${api.url}/api/`);
      const host = await startStaticHost(folder);
      await use({ api, host });
      api.close();
      host.close();
      await rm(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 400_000 },
  ],
  baseURL: ({ symfony }, use) => use(symfony.host.url),
});

test.afterEach(({ symfony }) => expect(symfony.api.unknown, 'routes that it lacks').toEqual([]));

const link = (page, name) => page.getByRole('link', { name, exact: true });

test('a static build registers, shows the profile, changes the password and logs in', async ({
  page,
}) => {
  const ada = person('ada');
  await page.goto('/register');
  await register(page, { ...ada, username: 'taken' });
  await expect(field(page, 'Username')).toHaveAccessibleDescription(
    'The username is already used.',
  );
  await register(page, { ...ada, email: 'taken@example.test' });
  await expect(field(page, 'Email')).toHaveAccessibleDescription('The email is already used.');
  await register(page, ada);
  await expect(heading(page, 'Welcome, ada')).toBeVisible();

  await page.goto('/profile');
  await expect(page.getByText(ada.email)).toBeVisible();
  await expect(page.getByRole('link')).toHaveText([
    'Foyer',
    'About',
    'ada',
    'Log out',
    'Profile',
    'Password',
  ]);
  await expect(page.getByRole('button')).toHaveCount(0);

  await link(page, 'Password').click();
  const password = 'another hall with three doors';
  await field(page, 'Current password').fill('not her password');
  await field(page, 'New password').fill(password);
  await field(page, 'Repeat new password').fill(password);
  await button(page, 'Change password').click();
  await expect(field(page, 'Current password')).toHaveAccessibleDescription(
    /your current password/,
  );
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Change password').click();
  await expect(page.getByRole('status')).toContainText('password');

  await link(page, 'Log out').click();
  await expect(page.getByRole('main').getByRole('link')).toHaveText(['Register']);
  await expect(page.getByRole('button')).toHaveText(['Show password', 'Log in']);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await logIn(page, ada);
  await expect(page.getByRole('alert')).toHaveText('Bad credentials');
  await logIn(page, { ...ada, password });
  await expect(heading(page, 'Welcome, ada')).toBeVisible();
});

test('an expired token leads to login and back, and the missing pages are not found', async ({
  page,
  symfony,
}) => {
  const ben = person('ben');
  await page.goto('/register');
  await register(page, ben);
  await expect(heading(page, 'Welcome, ben')).toBeVisible();
  symfony.api.expireTokens();

  await page.goto('/profile');
  await expect(page.getByRole('alert')).toContainText('Your session has ended');
  await logIn(page, ben);
  await expect(page.getByText(ben.email)).toBeVisible();

  await page.goto('/settings/devices');
  await expect(heading(page, 'Page not found')).toBeVisible();
});
