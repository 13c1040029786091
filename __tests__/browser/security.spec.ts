import { expect, field, test } from './support/fixtures.ts';

test.describe('under https', () => {
  test.use({ settings: { PUBLIC_URL: 'https://example.test' } });

  test('pages, assets, keys and errors all have the security headers', async ({
    request,
    foyer,
  }) => {
    const get = (path) => request.get(`http://127.0.0.1:${foyer.port}${path}`);
    const page = await get('/login');
    const [script] = (await page.text()).match(/\/assets\/[\w.]+\.js/);
    for (const path of ['/login', script, '/.well-known/jwks.json', '/api/health', '/gone.js']) {
      expect((await get(path)).headers(), path).toMatchObject({
        'content-security-policy': expect.stringMatching(
          /default-src 'none'.*base-uri 'none'.*frame-ancestors 'none'/,
        ),
        'referrer-policy': 'no-referrer',
        'strict-transport-security': 'max-age=31536000; includeSubDomains',
        'x-content-type-options': 'nosniff',
      });
    }
    const directives = page.headers()['content-security-policy'].split('; ');
    expect(directives).toEqual(expect.arrayContaining(["object-src 'none'", "base-uri 'none'"]));
    expect(directives).toContainEqual(expect.stringMatching(/^script-src 'self'( 'sha256-\S+')*$/));
  });
});

test('sign-up asks for no hint, and a password is masked and can be pasted', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/register', { waitUntil: 'networkidle' });
  const typesOf = (inputs) => inputs.map(({ type, autocomplete }) => `${type} ${autocomplete}`);
  expect(await page.locator('form input').evaluateAll(typesOf)).toEqual([
    'text username',
    'text email',
    'password new-password',
    'password new-password',
  ]);

  await page.goto('/login', { waitUntil: 'networkidle' });
  await page.evaluate(() => navigator.clipboard.writeText('from a password manager'));
  const password = field(page, 'Password');
  await password.press('ControlOrMeta+v');
  await expect(password).toHaveValue('from a password manager');
  await expect(password).toHaveAttribute('type', 'password');
});

test('signed-in pages show a name as text, and the way to log out', async ({ page, signUp }) => {
  const { token } = await signUp('ada');
  const name = '<img src=x onerror=alert(1)>';
  const headers = { authorization: `Bearer ${token}` };
  await page.request.post('/api/accounts', { headers, data: { name } });

  for (const path of [
    '/accounts',
    '/profile',
    '/settings/devices',
    '/device',
    '/authorize/unknown',
  ]) {
    await page.goto(path);
    await expect(page.getByRole('link', { name: 'Log out', exact: true })).toBeVisible();
    if (path === '/accounts') await expect(page.getByText(name, { exact: true })).toBeVisible();
  }
});
