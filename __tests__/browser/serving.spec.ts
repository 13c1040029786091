import { button, expect, heading, test } from './support/fixtures.ts';

test('assets are precompressed and immutable, and pages are neither cached nor lax', async ({
  request,
}) => {
  const page = await request.get('/some/deep/page');
  const policy = page.headers()['content-security-policy'];
  expect(page.headers()['cache-control']).toBe('no-cache');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|https:|\*/);

  const [script] = (await page.text()).match(/\/assets\/[\w.]+\.js/);
  for (const encoding of ['br', 'gzip', undefined]) {
    const asset = await request.get(script, {
      headers: { 'accept-encoding': encoding ?? 'identity' },
    });
    expect(asset.headers()['content-encoding']).toBe(encoding);
    expect(asset.headers()['cache-control']).toBe('public, max-age=31536000, immutable');
    expect(asset.headers().vary).toMatch(/accept-encoding/i);
    expect(await asset.text()).toContain('LOGIN__REQUESTED');
  }
});

test('a missing file is a 404, never a page', async ({ request }) => {
  const paths = ['/assets/gone.js', '/assets/', '/favicon.ico', '/.well-known/none', '/api/none'];
  for (const path of [...paths, '/assets/..%2Findex.html']) {
    const reply = await request.get(path);
    expect([403, 404], path).toContain(reply.status());
    expect(reply.headers()['content-type'], path).toContain('application/json');
    expect(reply.headers()['cache-control'], path).toBe('no-store');
  }
});

test('after a new build is deployed under an open tab, one reload recovers', async ({
  page,
  errors,
}) => {
  await page.goto('/');
  await expect(heading(page, 'Welcome to Foyer')).toBeVisible();
  await page.route('**/assets/*.js', (route) => route.fulfill({ status: 404 }));
  await page.getByRole('link', { name: 'About' }).click();
  await expect(heading(page, 'This page did not load')).toBeVisible();
  await page.unrouteAll();

  await button(page, 'Reload').click();
  await expect(heading(page, 'About')).toBeVisible();
  expect(errors.splice(0).join()).toContain('Loading chunk');
});

test.describe('with markup in APP_NAME', () => {
  const APP_NAME = `</script><b>"R&D's" $& __SETTINGS__`;
  test.use({ settings: { APP_NAME } });

  test('the name stays text', async ({ page }) => {
    await page.goto('/login');
    await expect(page).toHaveTitle(`Log in · ${APP_NAME}`);
    await expect(page.getByRole('link', { name: APP_NAME, exact: true })).toBeVisible();
  });
});
