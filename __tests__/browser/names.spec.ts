import { expect, field, heading, logIn, person, register, test } from './support/fixtures.ts';

for (const email of ['max@müller.test', 'max@straße.test', 'jürgen@müller.test']) {
  test(`${email} signs up, gets a reset mail and logs in, as typed`, async ({ page, foyer }) => {
    const user = { ...person('max'), email };
    await page.goto('/register');
    await register(page, user);
    await foyer.mailedLink(email, '/verify-email');
    await page.context().clearCookies();

    await page.goto('/forgot-password');
    await field(page, 'Username or email').fill(email);
    await page.keyboard.press('Enter');
    await foyer.mailedLink(email, '/reset-password');

    await page.goto('/login');
    await logIn(page, { ...user, username: email });
    await expect(heading(page, 'Welcome, max')).toBeVisible();
    await page.goto('/profile');
    await expect(field(page, 'Email')).toHaveValue(email);
  });
}
