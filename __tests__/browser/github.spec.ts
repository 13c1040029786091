import { startGitHub } from '../support/services/github.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  test as plain,
} from './support/fixtures.ts';
import { startFoyer } from './support/foyer.ts';
import { logInAtProvider, test as withServices } from './support/services.ts';

const test = withServices.extend({
  foyer: async ({ settings }, use) => {
    const github = await startGitHub();
    // These are only there for their buttons, which no test presses.
    const others = ['GOOGLE', 'MICROSOFT', 'ACME'].map((id) => github.settingsAs(`OAUTH2_${id}`));
    const foyer = await startFoyer(Object.assign({}, ...others, github.settings(), settings));
    github.admit(`${foyer.url}/providers/github/callback`);
    await use(Object.assign(foyer, { github }));
    await Promise.all([foyer.close(), github.close()]);
  },
});

async function comeFromGitHub(page, account) {
  await button(page, 'Continue with GitHub').click();
  await logInAtProvider(page, account);
}

test('a person signs up with GitHub, and logs in with it again', async ({ page, context }) => {
  const mark = page.waitForResponse(/\/fa-github\.\w+\.svg$/);
  await page.goto('/settings/security');
  expect((await mark).status()).toBe(200);
  await expectAccessible(page);

  await comeFromGitHub(page, 'ada');
  await expect(field(page, 'Email')).toHaveValue('ada@example.test');
  await button(page, 'Register').click();
  await expect(button(page, 'Unlink GitHub')).toBeVisible();
  await expect(page.locator('.row-mark .fa-github')).toHaveCSS('mask-image', /fa-github/);
  await expectAccessible(page);

  await context.clearCookies();
  await page.goto('/settings/security');
  await comeFromGitHub(page, 'ada');
  await button(page, 'Unlink GitHub').click();
  await expect(button(page, 'Mail me a link')).toBeVisible();
});

plain('without a provider, the login page loads no mark', async ({ page }) => {
  await page.goto('/login', { waitUntil: 'networkidle' });
  const css = await page.evaluate(() =>
    [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.cssText)),
  );
  expect(css.join()).toContain('.fa-spinner');
  expect(css.join()).not.toContain('.fa-github');
});

test.describe('under ALLOWED_EMAIL_DOMAINS', () => {
  test.use({ settings: { ALLOWED_EMAIL_DOMAINS: 'corp.test' } });

  test('a newcomer is told the domain, and gets in once their email there is confirmed', async ({
    page,
    foyer,
  }) => {
    await page.goto('/register');
    await comeFromGitHub(page, 'ada');
    await button(page, 'Register').click();
    await expect(page.getByText('Only emails at corp.test are allowed here.')).toBeVisible();
    await expectAccessible(page);

    await field(page, 'Email').fill('ada@corp.test');
    await button(page, 'Register').click();
    await expect(heading(page, 'Check your inbox')).toBeVisible();
    await page.goto('/login');
    await comeFromGitHub(page, 'ada');
    await expect(page.getByText('ada@corp.test')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Log out' })).toBeHidden();

    await page.goto(await foyer.mailedLink('ada@corp.test', '/verify-email'));
    await button(page, 'Confirm my address').click();
    await expect(heading(page, 'Log in')).toBeVisible();
    await comeFromGitHub(page, 'ada');
    await expect(page.getByRole('link', { name: 'ada', exact: true })).toBeVisible();
  });
});
