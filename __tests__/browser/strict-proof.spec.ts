import { button, expect, expectAccessible, field, heading, test } from './support/fixtures.ts';
import { attachDevice, confirmIn, dialogOf, setUpApp } from './support/login-methods.ts';

test.use({ settings: { STRICT_PROOF: 'on', SESSION_TTL: '43200', SESSION_IDLE_TIMEOUT: '1800' } });

test('ending a session asks for the password and a code', async ({ page, request, signUp }) => {
  const ada = await signUp('ada');
  const data = { username: ada.username, password: ada.password };
  await request.post('/api/login', { data });
  const { code } = await setUpApp(page, ada);
  await page.goto('/settings/devices');
  await expect(page.getByText('after 30 minutes of inactivity, or 12 hours after')).toBeVisible();

  await page.getByRole('button', { name: /^Log out .* at / }).click();
  await field(page, 'Current password').fill(ada.password);
  await field(page, 'Code').fill('not a code');
  await button(dialogOf(page), 'Log out').click();
  await expect(field(page, 'Code')).toHaveAccessibleDescription(/wrong, or was already used/);
  await expectAccessible(page);
  expect((await request.post('/api/token/refresh')).status()).toBe(200);

  await field(page, 'Code').fill(code);
  await button(dialogOf(page), 'Log out').click();
  await expect(page.getByText('That device is logged out.')).toBeVisible();
  expect((await request.post('/api/token/refresh')).status()).toBe(401);
});

test('a passkey can take the place of the code, once for each answer', async ({ page, signUp }) => {
  const ada = await signUp('ada');
  await attachDevice(page);
  await page.goto('/settings/security');
  await confirmIn(page, 'Add a passkey', 'Continue', ada);
  await expect(button(page, 'Rename My passkey')).toBeVisible();
  await setUpApp(page, ada);
  await page.goto('/profile');
  await expect(field(page, 'Code')).toBeVisible();
  await expectAccessible(page);

  const usePasskey = button(page, 'Use a passkey');
  async function answer() {
    await usePasskey.click();
    await expect(usePasskey).toHaveAccessibleDescription(/has answered/);
  }
  await field(page, 'Username').fill('countess');
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Use a passkey instead').click();
  await answer();
  await button(page, 'Save changes').click();
  await expect(field(page, 'Current password')).toBeEmpty();
  await expect(field(page, 'Username')).toHaveValue('countess');
  await expect(usePasskey).toHaveAccessibleDescription(/needs your passkey/);

  await page.goto('/settings/security');
  await button(page, 'Get new codes').click();
  await field(page, 'Current password').fill(ada.password);
  await button(page, 'Use a passkey instead').click();
  await expect(usePasskey).toBeVisible();
  await button(page, 'Continue').click();
  await expect(usePasskey).toHaveAccessibleDescription('Confirm this change with your passkey.');
  await answer();
  await expectAccessible(page);
  await button(page, 'Continue').click();
  await expect(heading(page, 'Save your recovery codes')).toBeVisible();
  await expectAccessible(page);
});
