import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  test,
} from './support/fixtures.ts';
import { giveProof, proofDialog } from './support/proof.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const rows = (page) => page.getByRole('main').getByRole('listitem');

async function search(page, text) {
  await field(page, 'Username, email or id').fill(text);
  await field(page, 'Username, email or id').press('Enter');
}

async function confirm(page, opener, label) {
  await button(page, opener).click();
  await button(page.getByRole('dialog'), label).click();
}

const postAs =
  (request, { token }) =>
  (path, data) =>
    request.post(path, { headers: { authorization: `Bearer ${token}` }, data });

async function turnOnTotp(request, user) {
  const post = postAs(request, user);
  const { secret } = await (await post('/api/totp', { current_password: user.password })).json();
  const totp = new TOTP({ secret });
  expect((await post('/api/totp/confirm', { code: totp.generate() })).ok()).toBe(true);
  return totp;
}

async function becomeAdmin({ page, foyer, signUp }) {
  const ada = await signUp('ada');
  expect(await foyer.command('users', 'promote', 'ada')).toBe(0);
  await page.goto('/');
  await link(page, 'Admin').click();
  await expect(heading(page, 'Overview')).toBeFocused();
  await link(page, 'Users').click();
  await expect(heading(page, 'Users')).toBeFocused();
  return ada;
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
  await expect(page).toHaveURL('/admin/users?search=MEMBER');
  await expect(rows(page)).toHaveCount(25);
  await button(page, 'Show more').click();
  await expect(rows(page)).toHaveCount(30);

  await search(page, 'odd@');
  await link(page, odd).click();
  await expect(heading(page, odd)).toBeFocused();
  await expect(page.getByText('Not logged in anywhere.')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Users').last().click();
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

test("on a phone, the heading is in the top third and the page's link is in view", async ({
  page,
  foyer,
  signUp,
}) => {
  await becomeAdmin({ page, foyer, signUp });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('/admin/audit-log');
  const { y, height } = await heading(page, 'Audit log').boundingBox();
  expect(y + height).toBeLessThan(640 / 3);
  await expect(link(page, 'Audit log')).toBeInViewport({ ratio: 0.9 });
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
  await link(page, 'Users').last().click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Access Denied.');
});

test('an admin with an authenticator invites another admin, and then steps down', async ({
  page,
  foyer,
  signUp,
  request,
}) => {
  const ada = await becomeAdmin({ page, foyer, signUp });
  const totp = await turnOnTotp(request, ada);
  await button(page, 'Add user').click();
  await field(page, 'Username').fill('grace');
  await field(page, 'Email').fill('grace@example.test');
  await field(page, 'Make them an admin').check();
  await button(page, 'Add').click();
  await expect(field(page, 'Current password')).toBeFocused();
  await expectAccessible(page);

  await page.keyboard.press('Escape');
  await expect(proofDialog(page)).toBeHidden();
  await expect(button(page, 'Add')).toBeFocused();
  await expect(field(page, 'Username')).toHaveValue('grace');
  await page.keyboard.press('Enter');
  await giveProof(page, 'wrong');
  await expect(field(page, 'Code')).toHaveAttribute('aria-invalid', 'true');
  await giveProof(page, totp.generate({ timestamp: Date.now() + 30_000 }));
  await expect(heading(page, 'grace')).toBeFocused();
  await expect(page.getByText('None yet')).toBeVisible();
  await expectAccessible(page);
  // Until she accepts, ada is still the last admin.
  const [, token] = (await foyer.mailedLink('grace@example.test', '/reset-password')).split(
    '#token=',
  );
  const plainPassword = { first: 'a kettle on the hob', second: 'a kettle on the hob' };
  await expect(
    await page.request.post('/api/password/reset/confirm', { data: { token, plainPassword } }),
  ).toBeOK();

  await link(page, 'Users').first().click();
  await button(page, 'Admins').click();
  await expect(page).toHaveURL('/admin/users?filter=admins');
  await link(rows(page), 'ada').click();
  await confirm(page, 'Remove the role Admin', 'Give it up');
  await expect(page).toHaveURL('/');
  await expect(link(page, 'Admin')).toHaveCount(0);
});

test('an admin repairs a user, appoints a manager in their place, and deletes them', async ({
  page,
  foyer,
  signUp,
  request,
}) => {
  const bob = await signUp('bob', { request });
  await postAs(request, bob)('/api/accounts', { name: '<b>Team</b>' });
  await turnOnTotp(request, bob);
  await becomeAdmin({ page, foyer, signUp });
  await link(page, 'bob').click();

  await confirm(page, 'Reset two-step login', 'Reset');
  await button(proofDialog(page), 'Cancel').click();
  await expect(button(page, 'Reset two-step login')).toBeFocused();
  await confirm(page, 'Reset two-step login', 'Reset');
  await giveProof(page);
  await expect(button(page, 'Reset two-step login')).toBeHidden();

  await button(page, 'Change email').click();
  await field(page, 'Email').fill('ada@example.test');
  await button(page, 'Save').click();
  await expect(field(page, 'Email')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Email').fill('robert@example.test');
  await field(page, 'Mark it as confirmed').check();
  await button(page, 'Save').click();
  await expect(page.getByText('Not confirmed')).toBeHidden();
  await button(page, 'Mail a password link').click();
  await foyer.mailedLink('robert@example.test', '/reset-password');

  await confirm(page, 'Deactivate', 'Deactivate');
  await expect(button(page, 'Activate')).toBeVisible();
  await page.getByRole('navigation', { name: 'Admin' }).getByText('Accounts').click();
  await button(page, 'No active manager').click();
  await link(page, '<b>Team</b>').click();
  await expect(heading(page, 'No active manager')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Appoint a manager').click();
  await field(page, 'Username, email or id').fill('ada');
  await button(page, 'Appoint').click();
  await expect(heading(page, 'Members (2)')).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();

  await link(page, 'bob').click();
  await confirm(page, 'Delete user', 'Delete for good');
  await expect(heading(page, 'Users')).toBeFocused();
  await expect(rows(page)).toHaveCount(1);
});

test('somebody whom an operator invited is welcomed, sets a password and logs in', async ({
  page,
  foyer,
}) => {
  await foyer.command('users', 'create', 'newcomer', 'newcomer@example.test', '--invite');
  await page.goto(await foyer.mailedLink('newcomer@example.test', '/reset-password'));
  await expect(heading(page, 'Welcome')).toBeVisible();
  await expectAccessible(page);
  const password = 'a kettle on the hob';
  for (const label of ['Password', 'Repeat password']) await field(page, label).fill(password);
  await button(page, 'Set password').click();
  await expect(page.getByText('Your password is set.')).toBeVisible();
  await logIn(page, { username: 'newcomer@example.test', password });
  await expect(heading(page, 'Welcome, newcomer')).toBeVisible();
});
