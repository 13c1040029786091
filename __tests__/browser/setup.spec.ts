import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  person,
  register,
  test,
} from './support/fixtures.ts';

test('the printed link makes the first admin, once', async ({ page, foyer, signUp }) => {
  const link = await foyer.setupLink();
  await page.goto('/setup');
  await expect(heading(page, 'This setup link is incomplete')).toBeVisible();

  // The operator has tried the sign-up first, and is still logged in as that user.
  await signUp('bob');
  await page.goto('/');
  await expect(page.getByRole('banner')).toContainText('bob');
  await page.goto(link);
  await register(page, person('bob'), 'Create admin');
  await expect(field(page, 'Username')).toHaveAccessibleDescription(/already used/);
  await expectAccessible(page);

  await register(page, person('ada'), 'Create admin');
  await expect(heading(page, 'Overview')).toBeVisible();
  await expect(page).toHaveURL('/admin/overview');

  await page.goto(link);
  await expect(heading(page, 'This setup link does not work')).toBeVisible();
  await expect(page.getByText('--role ROLE_ADMIN')).toBeVisible();
  await expect(button(page, 'Create admin')).toHaveCount(0);
  await expectAccessible(page);
});
