import { readFile } from 'node:fs/promises';
import { IPHONE } from '../support/server/client.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  test,
} from './support/fixtures.ts';

const NEW_PASSWORD = 'another hall, further on';

async function typeNewPassword(page, password) {
  await field(page, 'New password').fill(password);
  await field(page, 'Repeat new password').fill(password);
}

/** A mail scanner opens the link and runs its scripts. Then the person opens it. */
async function openMailedLink(page, link, title) {
  for (const visitor of [await page.context().browser().newPage(), page]) {
    await visitor.goto(link);
    await expect(heading(visitor, title)).toBeVisible();
    if (visitor !== page) await visitor.close();
  }
  await expectAccessible(page);
}

/** Logs in from another device, and gives a check of whether that session is still alive. */
async function logInOnPhone(request, { username, password }) {
  const headers = { 'user-agent': IPHONE };
  const { token } = await (
    await request.post('/api/login', { data: { username, password }, headers })
  ).json();
  return async () =>
    (await request.get('/api/sessions', { headers: { authorization: `Bearer ${token}` } })).ok();
}

test('the banner stays until the mailed link is used', async ({ page, foyer, signUp }) => {
  const ada = await signUp('ada');
  await page.goto('/profile');
  await button(page, 'Resend the link').click();
  await expect(page.getByText('a new link is on its way')).toBeVisible();
  await expectAccessible(page);

  await openMailedLink(
    page,
    await foyer.mailedLink(ada.email, '/verify-email'),
    'Confirm your email',
  );
  await button(page, 'Confirm my address').click();
  await expect(heading(page, 'Profile')).toBeVisible();
  await expect(button(page, 'Resend the link')).toBeHidden();
});

test.describe('when the email must be verified', () => {
  test.use({ settings: { EMAIL_VERIFICATION: 'required' } });

  test('a login leads to a new link, which opens the door', async ({ page, foyer, signUp }) => {
    const ada = await signUp('ada');
    await page.goto('/login');
    await logIn(page, ada);
    await expect(field(page, 'Email')).toHaveValue(ada.email);
    await button(page, 'Send a new link').click();
    await expect(page.getByText('a new link is on its way')).toBeVisible();
    await expectAccessible(page);

    await page.goto(await foyer.mailedLink(ada.email, '/verify-email'));
    await button(page, 'Confirm my address').click();
    await expect(heading(page, 'Log in')).toBeVisible();
    await logIn(page, ada);
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
  });
});

test('a new username and email, and the old address takes the email back', async ({
  page,
  foyer,
  signUp,
}) => {
  const ada = await signUp('ada');
  await page.goto(await foyer.mailedLink(ada.email, '/verify-email'));
  await button(page, 'Confirm my address').click();
  await field(page, 'Username').fill('<i>countess</i>');
  await field(page, 'Email').fill('new@example.test');
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Save changes').click();
  await expect(page.getByRole('link', { name: '<i>countess</i>' })).toBeVisible();
  await expect(heading(page, 'Confirm your new email')).toBeVisible();
  await expectAccessible(page);

  await page.goto(await foyer.mailedLink('new@example.test', '/verify-email'));
  await button(page, 'Confirm my address').click();
  await expect(field(page, 'Email')).toHaveValue('new@example.test');

  await openMailedLink(
    page,
    await foyer.mailedLink(ada.email, '/undo-email-change'),
    'Undo the change of email',
  );
  await button(page, 'Undo the change').click();
  await expect(heading(page, 'Reset your password')).toBeVisible();
  await page.goto('/profile');
  await logIn(page, { ...ada, username: ada.email });
  await expect(field(page, 'Email')).toHaveValue(ada.email);
});

test('a forgotten password is reset by its link, once', async ({
  page,
  foyer,
  signUp,
  request,
}) => {
  const ada = await signUp('ada', { request });
  await page.goto('/login');
  await page.getByRole('link', { name: /Forgot/ }).click();
  await expect(heading(page, 'Reset your password')).toBeVisible();
  await expectAccessible(page);
  await field(page, 'Username or email').fill('ada');
  await button(page, 'Send me a link').click();
  await expect(heading(page, 'Check your inbox')).toBeVisible();

  const link = await foyer.mailedLink(ada.email, '/reset-password');
  await openMailedLink(page, link, 'Choose a new password');
  await typeNewPassword(page, 'password123');
  await button(page, 'Reset password').click();
  await expect(field(page, 'New password')).toHaveAccessibleDescription(/too common/);
  await typeNewPassword(page, NEW_PASSWORD);
  await button(page, 'Reset password').click();
  await expect(heading(page, 'Log in')).toBeVisible();
  await logIn(page, { ...ada, password: NEW_PASSWORD });
  await expect(heading(page, 'Welcome, ada')).toBeVisible();

  await page.goto(link);
  await typeNewPassword(page, 'a third hall altogether');
  await button(page, 'Reset password').click();
  await expect(page.getByRole('alert')).toHaveText(/already been used/);
});

test('a new password logs out the other device and not this one', async ({
  page,
  signUp,
  request,
}) => {
  const ada = await signUp('ada');
  const isPhoneSignedIn = await logInOnPhone(request, ada);
  await page.goto('/settings/password');
  await field(page, 'Current password').fill(ada.password);
  await typeNewPassword(page, NEW_PASSWORD);
  await button(page, 'Change password').click();
  await expect(page.getByText('Your password has been changed.')).toBeVisible();
  await expect(field(page, 'New password')).toBeEmpty();
  await expectAccessible(page);

  expect(await isPhoneSignedIn()).toBe(false);
  await page.reload();
  await expect(heading(page, 'Password')).toBeVisible();
});

test('the mail about a new device leads to ending its session', async ({
  page,
  foyer,
  signUp,
  request,
}) => {
  const ada = await signUp('ada');
  const isPhoneSignedIn = await logInOnPhone(request, ada);
  await page.goto(await foyer.mailedLink(ada.email, '/settings/devices'));
  await expect(page.getByText('This device')).toBeVisible();
  await expectAccessible(page);
  expect(await isPhoneSignedIn()).toBe(true);

  await page.getByRole('button', { name: 'Log out Safari on iOS' }).click();
  await expect(page.getByText('Safari on iOS')).toBeHidden();
  await expect(page.locator('section', { hasText: 'This device' })).toBeFocused();
  expect(await isPhoneSignedIn()).toBe(false);

  await page.getByRole('link', { name: 'Activity' }).click();
  await expect(page.getByRole('listitem')).toContainText([
    'Device logged out',
    'Logged in',
    'Registered',
  ]);
  await expectAccessible(page);
});

test('a user takes their data and leaves', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  await page.goto('/settings/data');
  const download = page.waitForEvent('download');
  await button(page, 'Download my data').click();
  const data = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  expect(data.profile.email).toBe(ada.email);
  await expectAccessible(page);

  await button(page, 'Delete my user').click();
  await expect(field(page, 'Current password')).toBeFocused();
  await field(page, 'Current password').fill(ada.password);
  await expectAccessible(page);
  await button(page, 'Delete for good').click();
  await expect(heading(page, 'Welcome to Foyer')).toBeVisible();
  await expect(page.getByText('Your user has been deleted.')).toBeVisible();
  await expect(page.locator('body')).not.toHaveCSS('overflow', 'hidden');

  await page.goto('/login');
  await logIn(page, ada);
  await expect(page.getByRole('alert')).toHaveText('Bad credentials');
});
