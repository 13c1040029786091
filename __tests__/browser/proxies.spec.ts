import { startBehindProxy } from '../support/proxies.ts';
import { cleanUp } from '../support/server/cleanup.ts';
import { readOutbox } from './support/foyer.ts';
import {
  expect,
  expectAccessible,
  heading,
  logIn,
  person,
  register,
  test as base,
} from './support/fixtures.ts';

const ada = person('ada');

// These start their own Foyer, behind the proxy.
const test = base.extend({ baseURL: 'https://example.test', ignoreHTTPSErrors: true });
// The page goes first: one that loses its server while a chunk is loading logs an error.
test.afterEach(({ page }) => page.close().finally(cleanUp));

for (const proxy of ['nginx', 'caddy']) {
  for (const layout of ['subdomains', 'sub-path']) {
    test(`${proxy} with ${layout}: a login leads back to the app's page`, async ({ page }) => {
      const { appUrl, foyerUrl, requests } = await startBehindProxy(proxy, layout);
      const path = '/ci/login?q=a%26b&r=1+2';
      await page.goto(`${appUrl}${path}#part`);
      await expect(heading(page, 'Log in')).toBeVisible();
      await expectAccessible(page);
      await page.getByRole('main').getByRole('link', { name: 'Register' }).click();
      await register(page, ada);
      await expect(page.getByText(`ada at ${path}`)).toBeVisible();
      await expect(page).toHaveURL(`${appUrl}${path}#part`);

      await page.goto(`${foyerUrl}/profile`);
      await page.getByRole('link', { name: 'Log out' }).click();
      await expect.poll(async () => (await page.context().cookies()).length).toBe(1);
      await page.goto(`${appUrl}/again`);
      await logIn(page, ada);
      await expect(page.getByText('ada at /again')).toBeVisible();
      expect(JSON.stringify(requests)).not.toContain('foyer_session');

      await page.goto(`${foyerUrl}/login?redirect=https://other.example.test/`);
      await expect(heading(page, 'Welcome, ada')).toBeVisible();
    });
  }

  test(`${proxy}: under /id, deep reloads and mailed links work`, async ({ page }) => {
    const { foyer, foyerUrl, requests } = await startBehindProxy(proxy, 'sub-path');
    await page.goto(foyerUrl);
    await page.getByRole('navigation').getByRole('link', { name: 'Register' }).click();
    await register(page, ada);
    await expect(heading(page, 'Welcome, ada')).toBeVisible();

    await page.goto(`${foyerUrl}/settings/devices`);
    await expect(page.getByText('This device')).toBeVisible();
    await expectAccessible(page);

    await expect.poll(() => readOutbox(foyer.env.DATA_DIR)).toHaveLength(1);
    const [mail] = await readOutbox(foyer.env.DATA_DIR);
    const [link] = mail.text.match(/https:\S+#token=\S+/);
    expect(link).toContain(`${foyerUrl}/verify-email#`);
    await page.goto(link);
    await page
      .getByRole('main')
      .getByRole('button', { name: /^Confirm/ })
      .click();
    await expect
      .poll(async () => (await foyer.run(['users', 'list', '--json'])).stdout)
      .toContain('"emailVerified":true');
    expect(requests).toEqual([]);
  });
}
