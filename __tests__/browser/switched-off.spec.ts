import { createAccount } from './support/accounts.ts';
import { expect, expectAccessible, heading, test } from './support/fixtures.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });

test('files and accounts leave the pages, and come back as they were', async ({
  page,
  request,
  foyer,
  signUp,
}) => {
  const ada = await signUp('ada');
  const account = await createAccount(ada, request);
  await foyer.command('users', 'promote', 'ada', 'ROLE_ADMIN');

  await foyer.restart({ FILES: 'off' });
  await page.goto(account);
  await expect(heading(page, 'Members of Acme')).toBeVisible();
  await expect(link(page, 'Files')).toHaveCount(0);
  await expectAccessible(page);

  await foyer.restart({ ACCOUNTS: 'off' });
  for (const [path, text] of [
    ['/', 'Protect your login'],
    [`/admin/users/${ada.id}`, 'Login methods'],
  ]) {
    await page.goto(path);
    await expect(page.getByText(text, { exact: true })).toBeVisible();
    await expect(page.locator('body')).not.toContainText(/account|team/i);
    await expectAccessible(page);
  }

  await foyer.restart();
  await page.goto(account);
  await expect(link(page, 'Files')).toHaveAttribute('aria-current', 'page');
});
