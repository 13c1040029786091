import {
  button,
  expect,
  field,
  heading,
  logIn,
  person,
  register,
  test,
} from './support/fixtures.ts';

const KB = 1000;
const QUIET_MS = 2000;

// Only its button is needed, so nothing has to answer at the issuer.
const PROVIDER = {
  OIDC_ISSUER: 'http://localhost:{port}/issuer',
  OIDC_CLIENT_ID: 'foyer',
  OIDC_CLIENT_SECRET: 'unused',
};

/** Bytes on the wire, headers included, of each request since now. */
function weigh(page) {
  const sizes = [];
  page.on('requestfinished', (request) => sizes.push(request.sizes()));
  return async (what) => {
    const all = await Promise.all(sizes);
    const bytes = all.reduce(
      (sum, size) => sum + size.responseHeadersSize + size.responseBodySize,
      0,
    );
    console.log(`${what}: ${(bytes / KB).toFixed(1)} KB in ${all.length} requests`);
    return bytes;
  };
}

/** Keeps the scripts from arriving until the returned function is called. */
async function holdScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  return release;
}

async function openEarly(page, path) {
  const release = await holdScripts(page);
  await page.goto(path, { waitUntil: 'commit' });
  await expect(page.locator('.card')).toHaveCSS('display', 'flex');
  return release;
}

/** Lets the scripts in, and waits for the app's first request and for all that follows it. */
async function start(page, release) {
  const open = new Set();
  let lastHeard;
  page.on('request', (request) => open.add(request));
  page.on('requestfinished', (request) => {
    open.delete(request);
    lastHeard = Date.now();
  });
  const started = page.waitForResponse('**/api/token/refresh');
  release();
  await started;
  // Playwright's own `networkidle` happens once for a page, perhaps before the lazy chunks.
  const isQuiet = () => open.size === 0 && Date.now() - lastHeard > QUIET_MS;
  await expect.poll(isQuiet, { timeout: 60_000 }).toBe(true);
}

const layoutShifts = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().map(({ value }) => value);
  });

for (const [name, settings] of Object.entries({ 'by default': {}, 'with a provider': PROVIDER })) {
  test.describe(name, () => {
    test.use({ settings });

    test('a cold /login takes typing within 15 KB, and is whole within 125 KB', async ({
      page,
    }) => {
      const weight = weigh(page);
      const release = await openEarly(page, '/login');
      await field(page, 'Username or email').pressSequentially('ada');
      await expect(field(page, 'Username or email')).toHaveValue('ada');
      expect(await weight(`Before the form takes typing, ${name}`)).toBeLessThanOrEqual(15 * KB);

      // Autofill asks for its challenge last.
      await Promise.all([page.waitForResponse(/\/api\/.*passkey/), start(page, release)]);
      const total = await weight(`All of a cold /login, ${name}`);
      expect(total).toBeGreaterThan(50 * KB);
      expect(total).toBeLessThanOrEqual(125 * KB);
    });
  });
}

for (const [path, settings] of [
  ['/login', {}],
  ['/login', PROVIDER],
  ['/login', { REGISTRATION: 'closed', APP_NAME: 'A rather long name for a product' }],
  ['/register', { PASSWORD_MIN_LENGTH: '12' }],
]) {
  test.describe(JSON.stringify(settings), () => {
    test.use({ settings, viewport: { width: 360, height: 800 } });

    test(`nothing on ${path} moves or is lost when the script arrives`, async ({ page }) => {
      const release = await openEarly(page, `${path}?redirect=%2Fprofile`);
      const password = await field(page, 'Password').elementHandle();
      await password.fill('half a pass');
      await start(page, release);
      await page.keyboard.type('word');

      await expect(field(page, 'Password')).toHaveValue('half a password');
      expect(await password.evaluate((input) => input === document.activeElement)).toBe(true);
      expect(await layoutShifts(page)).toEqual([]);
      const link = page.getByRole('link', { name: 'Log in' }).first();
      await expect(link).toHaveAttribute('href', '/login?redirect=%2Fprofile');
    });
  });
}

for (const [path, submit] of [
  ['/login', logIn],
  ['/register', register],
]) {
  test(`${path}, submitted before the script arrives, goes through`, async ({
    page,
    request,
    signUp,
  }) => {
    if (path === '/login') await signUp('ada', { request });
    const urls = [];
    page.on('request', (sent) => urls.push(sent.url()));
    const release = await openEarly(page, path);
    await submit(page, person('ada'));
    release();

    await expect(heading(page, 'Welcome, ada')).toBeVisible();
    expect(urls.filter((url) => url.endsWith(`/api${path}`))).toHaveLength(1);
    expect(urls.join()).not.toContain('quiet');
  });
}

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a password still stays out of the URL', async ({ page, foyer }) => {
    await page.goto('/login');
    await field(page, 'Password').fill('a secret');
    const sent = page.waitForRequest((request) => request.isNavigationRequest());
    await button(page, 'Log in').click();
    expect((await sent).url()).toBe(`${foyer.url}/login`);
  });
});
