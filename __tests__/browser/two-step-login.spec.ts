import { readFile } from 'node:fs/promises';
import { codeAt, STEP } from '../support/server/authenticator-app.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  test,
} from './support/fixtures.ts';
import { confirmIn, logOut, setUpApp } from './support/login-methods.ts';

const ASKED_FOR = '/profile?q=a%26b#part';

const spaced = (code) => `${code.slice(0, 3)} ${code.slice(3)}`;

test('an app is set up, its codes are saved, and a login returns', async ({
  page,
  context,
  signUp,
}) => {
  const ada = await signUp('ada');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/settings/security');
  await confirmIn(page, 'Set up your app', 'Continue', ada);
  await expect(heading(page, 'Add this key to your app')).toBeFocused();
  await expect(page.getByRole('img', { name: 'The key as a QR code' })).toBeInViewport();
  await expectAccessible(page);

  const secret = (await page.getByRole('code').innerText()).replaceAll(' ', '');
  await field(page, 'Code').fill(spaced(codeAt(secret, Date.now())));
  await button(page, 'Confirm').click();
  await expect(heading(page, 'Save your recovery codes')).toBeFocused();
  await expectAccessible(page);

  const codes = await page.getByRole('code').allInnerTexts();
  expect(codes).toHaveLength(10);
  await button(page, 'Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(codes.join('\n'));
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain(codes.join('\n'));
  await button(page, 'I have saved them').click();
  await expect(page.locator('section', { has: heading(page, 'Two-step login') })).toBeFocused();
  await expect(page.getByText('10 left')).toBeVisible();

  await logOut(page);
  await page.goto(ASKED_FOR);
  await logIn(page, ada);
  await expect(field(page, 'Code')).toBeFocused();
  await page.keyboard.type(`${codeAt(secret, 0)}\n`);
  await expect(field(page, 'Code')).toHaveAccessibleDescription(/wrong, or was already used/);
  await expectAccessible(page);
  await field(page, 'Code').fill(spaced(codeAt(secret, Date.now() + STEP)));
  await button(page, 'Verify').click();
  await expect(page).toHaveURL(ASKED_FOR);
});

test('a recovery code logs in, and the device is trusted until revoked', async ({
  page,
  signUp,
}) => {
  const ada = await signUp('ada');
  const { recoveryCodes } = await setUpApp(page, ada);
  await page.context().clearCookies();

  await page.goto('/settings/security');
  await logIn(page, ada);
  await button(page, 'Use a recovery code').click();
  await expect(field(page, 'Recovery code')).toBeFocused();
  await page.keyboard.type(recoveryCodes[0].toUpperCase());
  await field(page, 'Trust this device for 30 days').check();
  await button(page, 'Verify').click();
  await expect(page.getByText('9 left')).toBeVisible();
  await expect(page.getByText('This device', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await logOut(page);
  await page.goto('/settings/security');
  await logIn(page, ada);
  await page.getByRole('button', { name: /^Revoke / }).click();
  await expect(page.getByText('You can trust a device when you log in.')).toBeVisible();

  await logOut(page);
  await logIn(page, ada);
  await expect(heading(page, 'One more step')).toBeVisible();
});

test('after new codes and turning it off, the password is enough', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  const { recoveryCodes } = await setUpApp(page, ada);
  await page.goto('/settings/security');
  await confirmIn(page, 'Get new codes', 'Continue', ada);
  await expect(page.getByRole('code')).toHaveCount(10);
  await expect(page.getByText(recoveryCodes[0])).toBeHidden();
  await button(page, 'I have saved them').click();

  await confirmIn(page, 'Turn off two-step login', 'Turn off', ada);
  await expect(page.getByText('Not set up')).toBeVisible();
  await logOut(page);
  await logIn(page, ada);
  await expect(heading(page, 'Welcome, ada')).toBeVisible();
});

test('the second step does not wait for the full stylesheet', async ({ page, context, signUp }) => {
  const ada = await signUp('ada');
  await setUpApp(page, ada);
  await context.clearCookies();
  await page.route('**/assets/main.*.css', () => undefined);
  await page.goto('/login');
  await logIn(page, ada);
  await expect(field(page, 'Code')).toBeFocused();
  await expect(page.getByRole('checkbox')).toHaveCSS('appearance', 'none');
});
