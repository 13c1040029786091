import { codeAt, STEP } from '../support/server/authenticator-app.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  person,
  register,
  test,
} from './support/fixtures.ts';
import { attachDevice, confirmIn, logOut, setUpApp } from './support/login-methods.ts';

const SETUP = 'Set up two-step login';
const ada = person('ada');

test.describe('when a second factor is required', () => {
  test.use({ settings: { REQUIRE_SECOND_FACTOR: 'all' } });

  test('a sign-up leads through setting up an app, and on to the page asked for', async ({
    page,
    context,
  }) => {
    await page.goto('/register?redirect=%2Fprofile');
    await register(page, ada);
    await expect(heading(page, SETUP)).toBeFocused();
    await expectAccessible(page);

    await button(page, 'Use an authenticator app').click();
    await expect(heading(page, 'Add this key to your app')).toBeFocused();
    await expectAccessible(page);
    const secret = (await page.getByRole('code').innerText()).replaceAll(' ', '');
    await field(page, 'Code').fill('12345');
    await button(page, 'Confirm').click();
    await expect(page.getByText('This is not the code for this key.')).toBeVisible();
    await field(page, 'Code').fill(codeAt(secret, Date.now()));
    await button(page, 'Confirm').click();

    await expect(heading(page, 'Save your recovery codes')).toBeFocused();
    // Another tab finds the new session, which must not take the codes away.
    const otherTab = await context.newPage();
    await otherTab.goto('/');
    await expect(heading(otherTab, 'Welcome, ada')).toBeVisible();
    await otherTab.close();
    await expectAccessible(page);
    await expect(page.getByRole('code')).toHaveCount(10);
    await button(page, 'I have saved them').click();
    await expect(page).toHaveURL('/profile');

    await page.goto('/settings/security');
    await expect(button(page, 'Remove your app')).toBeVisible();
    await expect(page.getByText('It is required here.')).toBeVisible();
    await expect(heading(page, 'Trusted devices')).toBeHidden();

    await logOut(page);
    await logIn(page, ada);
    await field(page, 'Code').fill(codeAt(secret, Date.now() + STEP));
    await expect(page.getByRole('checkbox')).toHaveCount(0);
    await button(page, 'Verify').click();
    await expect(page.getByRole('link', { name: 'Log out' })).toBeVisible();
  });

  test('a passkey is set up at a login, is its second step, and cannot be removed', async ({
    page,
    signUp,
  }) => {
    await signUp('ada');
    const device = await attachDevice(page);
    await device.setPresent(false);
    await page.goto('/settings/security');
    await logIn(page, ada);
    await expect(heading(page, SETUP)).toBeVisible();
    await device.setPresent(true);
    await button(page, 'Add a passkey').click();
    await confirmIn(page, 'Remove My passkey', 'Remove', ada);
    await expect(page.getByText('Two-step login is required.')).toBeVisible();

    // The virtual authenticator would otherwise answer the login form's autofill by itself.
    await device.setPresent(false);
    await page.goto('/profile');
    await logOut(page);
    await logIn(page, ada);
    await expect(heading(page, 'One more step')).toBeFocused();
    await expectAccessible(page);
    await device.setPresent(true);
    await button(page, 'Use your passkey').click();
    await expect(page.getByRole('link', { name: 'Log out' })).toBeVisible();
  });
});

test('a user with an app can answer the second step with a passkey', async ({ page, signUp }) => {
  const user = await signUp('ada');
  const device = await attachDevice(page);
  await page.goto('/settings/security');
  await confirmIn(page, 'Add a passkey', 'Continue', user);
  await expect(page.getByText('The passkey is added.')).toBeVisible();
  await setUpApp(page, user);
  await device.setPresent(false);
  await logOut(page);
  await logIn(page, user);
  await expect(field(page, 'Code')).toBeFocused();
  await expectAccessible(page);
  await device.setPresent(true);
  await button(page, 'Use your passkey').click();
  await expect(page.getByRole('link', { name: 'Log out' })).toBeVisible();
});
