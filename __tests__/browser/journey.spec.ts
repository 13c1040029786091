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

const ada = person('ada');

test('a person registers, reloads, logs out, and logs in after a restart', async ({
  page,
  foyer,
}) => {
  await page.goto('/register');
  await register(page, ada);
  await expect(heading(page, 'Welcome, ada')).toBeFocused();
  await expectAccessible(page);

  await page.reload();
  await page.getByRole('link', { name: 'ada', exact: true }).click();
  await expect(page.getByText(ada.email).first()).toBeVisible();
  await expect(page).toHaveTitle('Profile · Foyer');
  await expectAccessible(page);

  const loggedOut = page.waitForResponse('**/api/logout');
  await page.getByRole('link', { name: 'Log out' }).click();
  await expect(heading(page, 'Log in')).toBeVisible();
  expect((await loggedOut).status()).toBe(204);
  await foyer.restart();

  await page.goto('/profile?q=a%26b#part');
  await logIn(page, { ...ada, username: ada.email });
  await expect(page).toHaveURL('/profile?q=a%26b#part');
  await expect(page.getByText(ada.email).first()).toBeVisible();
});

test("the server's refusals reach their fields, or a notification", async ({
  page,
  signUp,
  request,
}) => {
  await signUp('ada', { request });
  await page.goto('/register');
  await register(page, { ...ada, email: 'other@example.test' });
  await expect(field(page, 'Username')).toBeFocused();
  await expect(field(page, 'Username')).toHaveAccessibleDescription(
    'The username is already used.',
  );
  await expectAccessible(page);

  await page.goto('/login');
  await logIn(page, { ...ada, password: 'not her password' });
  await expect(page.getByRole('alert')).toHaveText('Bad credentials');
  await expect(button(page, 'Log in')).toBeFocused();
  await expectAccessible(page);
});

for (const [path, title] of [
  ['/', 'Welcome to Foyer'],
  ['/about', 'About'],
  ['/no/such/page', 'Page not found'],
]) {
  test(`${path} is open to visitors, and accessible`, async ({ page }) => {
    await page.goto(path);
    await expect(heading(page, title)).toBeVisible();
    await expectAccessible(page);
  });
}

test.describe('when the email must be verified', () => {
  test.use({ settings: { EMAIL_VERIFICATION: 'required' } });

  test('registration points to the inbox, where the link is', async ({ page, foyer }) => {
    await page.goto('/register');
    await register(page, ada);
    await expect(heading(page, 'Check your inbox')).toBeVisible();
    await expectAccessible(page);
    expect(await foyer.mailedLink(ada.email, '/verify-email')).toContain('#token=');
  });
});
