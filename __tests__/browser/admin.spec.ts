import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  test,
} from './support/fixtures.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const rows = (page) => page.getByRole('main').getByRole('listitem');

async function search(page, text) {
  await field(page, 'Username, email or id').fill(text);
  await field(page, 'Username, email or id').press('Enter');
}

async function becomeAdmin({ page, foyer, signUp }) {
  await signUp('ada');
  expect(await foyer.command('users', 'promote', 'ada')).toBe(0);
  await page.goto('/');
  await link(page, 'Admin').click();
  await expect(heading(page, 'Users')).toBeFocused();
}

test('an admin pages through users, searches, and finds the search again', async ({
  page,
  foyer,
  signUp,
}) => {
  const members = Array.from({ length: 30 }, (_, n) => `member${n},m${n}@example.test,`);
  const file = join(foyer.dataDir, 'users.csv');
  const odd = `<b>${'W'.repeat(80)}</b>`;
  writeFileSync(
    file,
    ['username,email,password', ...members, `${odd},odd@example.test,`].join('\n'),
  );
  expect(await foyer.command('users', 'import', file)).toBe(0);
  await becomeAdmin({ page, foyer, signUp });

  await expect(rows(page)).toHaveCount(25);
  await button(page, 'Show more').click();
  await expect(rows(page)).toHaveCount(32);
  await expectAccessible(page);

  await search(page, 'MEMBER');
  await expect(page).toHaveURL('/admin?search=MEMBER');
  await expect(rows(page)).toHaveCount(25);
  await button(page, 'Show more').click();
  await expect(rows(page)).toHaveCount(30);

  await search(page, 'odd@');
  await link(page, odd).click();
  await expect(heading(page, odd)).toBeFocused();
  await expect(page.getByText('Not logged in anywhere.')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Users').click();
  await expect(field(page, 'Username, email or id')).toHaveValue('odd@');

  await search(page, 'a&b%');
  await expect(page.getByText('No username or email starts with "a&b%".')).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Username, email or id')).toHaveValue('odd@');
  await search(page, '');
  await link(rows(page), 'ada').click();
  await expect(page.getByText('This is you.')).toBeVisible();
  await expect(button(page, 'Deactivate')).toHaveCount(0);
});

test('an admin logs a user out, deactivates them and lets them back', async ({
  page,
  foyer,
  signUp,
  browser,
}) => {
  const theirs = await browser.newPage({ baseURL: foyer.url });
  const bob = await signUp('bob', theirs);
  await theirs.goto('/admin');
  await expect(heading(theirs, 'Page not found')).toBeVisible();
  await expect(link(theirs, 'Admin')).toHaveCount(0);

  await becomeAdmin({ page, foyer, signUp });
  await link(page, 'bob').click();
  await button(page, 'Log out everywhere').click();
  await expect(page.getByText('Every device logged out · by admin ada')).toBeVisible();
  await link(theirs, 'bob').click();
  await logIn(theirs, bob);
  await expect(heading(theirs, 'Profile')).toBeVisible();

  await page.reload();
  await button(page, 'Deactivate').click();
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Deactivate').click();
  await expect(page.getByText('Deactivated · by admin ada')).toBeVisible();
  await expectAccessible(page);
  await link(theirs, 'Activity').click();
  await logIn(theirs, bob);
  await expect(theirs.getByRole('alert').filter({ hasText: 'Bad credentials' })).toBeVisible();

  await button(page, 'Activate').click();
  await expect(button(page, 'Deactivate')).toBeVisible();
  await logIn(theirs, bob);
  await expect(theirs.getByText('Deactivated · by admin ada')).toBeVisible();
  await theirs.close();
});

test('an unknown user, and a role lost meanwhile, each get a message', async ({
  page,
  foyer,
  signUp,
}) => {
  await becomeAdmin({ page, foyer, signUp });
  await page.goto('/admin/users/nobody');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Not Found');
  await foyer.command('users', 'demote', 'ada');
  await link(page, 'Users').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Access Denied.');
});
