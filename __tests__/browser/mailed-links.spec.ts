import { button, expect, expectAccessible, field, heading, test } from './support/fixtures.ts';

const FILTERS = {
  'writes # as %23': (link) => link.replace('#', '%23'),
  'escapes the whole fragment twice': (link) => link.replace('#token=', '%2523token%253D'),
  'escapes the equals sign': (link) => link.replace('=', '%3D'),
  'appends a query': (link) => `${link}?utm_source=mail`,
  'adds a query and escapes #': (link) => link.replace('#', '?utm_source=mail%23'),
};

test.describe('under a base path', () => {
  test.use({ settings: { PUBLIC_URL: 'http://localhost:{port}/id' } });

  for (const [name, filter] of Object.entries(FILTERS)) {
    test(`a link works after a mail filter ${name}`, async ({ page, foyer, signUp }) => {
      const { email } = await signUp('ada');
      await page.goto(filter(await foyer.mailedLink(email, '/verify-email')));
      await button(page, 'Confirm my address').click();
      await expect(page.getByText('Your email address is confirmed.')).toBeVisible();
    });
  }
});

test('a link that has lost its fragment says so', async ({ page }) => {
  for (const path of ['/invitation', '/undo-email-change#', '/reset-password#token=']) {
    await page.goto(path);
    await expect(heading(page, 'This link is incomplete')).toBeVisible();
  }
  await expectAccessible(page);
});

test('an incomplete link leads to the form for a new one, which survives a reload', async ({
  page,
}) => {
  await page.goto('/verify-email');
  await expect(heading(page, 'This link is incomplete')).toBeVisible();
  await page.getByRole('link', { name: 'Get a new link' }).click();
  await page.reload();
  await expect(field(page, 'Username or email')).toBeVisible();
});
