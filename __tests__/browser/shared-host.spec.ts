import { request } from 'node:http';
import { listen } from '../support/services/loopback.ts';
import { expect, heading, logIn, person, register, test } from './support/fixtures.ts';
import { startFoyer } from './support/foyer.ts';

async function registerAt(page, url, name) {
  await page.goto(`${url}/register`);
  await register(page, person(name));
  await expect(heading(page, `Welcome, ${name}`)).toBeVisible();
}

const logOut = (page) =>
  Promise.all([
    page.waitForResponse('**/api/logout'),
    page.getByRole('link', { name: 'Log out' }).click(),
  ]);

/** Checks the tab as it is, which would have followed the other's storage, and after a reload. */
async function expectStillIn(page, name) {
  await expect(heading(page, `Welcome, ${name}`)).toBeVisible();
  await Promise.all([page.waitForResponse('**/api/profile/*'), page.reload()]);
  await expect(heading(page, `Welcome, ${name}`)).toBeVisible();
}

async function expectSeparateLogins(context, firstUrl, secondUrl) {
  const [first, second] = [await context.newPage(), await context.newPage()];
  await registerAt(first, firstUrl, 'ada');
  await registerAt(second, secondUrl, 'bob');
  await expectStillIn(first, 'ada');
  await expectStillIn(second, 'bob');
  await logOut(first);
  await expectStillIn(second, 'bob');
}

test('two Foyers on two ports keep a login each', async ({ context, foyer }) => {
  await expectSeparateLogins(context, foyer.url, (await startFoyer()).url);
});

test('two Foyers under two paths keep a login each', async ({ context }) => {
  const ports = {};
  const proxy = await listen((incoming, outgoing) => {
    const { url: path, method, headers } = incoming;
    const port = ports[path.split('/')[1]] ?? ports.a;
    const passed = request({ host: '127.0.0.1', port, path, method, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    incoming.pipe(passed.on('error', () => outgoing.destroy()));
  });
  try {
    for (const base of ['a', 'b']) {
      ports[base] = (await startFoyer({ PUBLIC_URL: `${proxy.url}/${base}` })).port;
    }
    await expectSeparateLogins(context, `${proxy.url}/a`, `${proxy.url}/b`);
  } finally {
    await context.close();
    await proxy.close();
  }
});

test.describe('after COOKIE_DOMAIN is set', () => {
  const PUBLIC_URL = 'http://id.foyer.test:{port}';
  test.use({ settings: { PUBLIC_URL, COOKIE_DOMAIN: 'foyer.test' } });

  test('a dead cookie for the host does not hide the new one', async ({ page, context, foyer }) => {
    await context.addCookies([{ name: 'foyer_session', value: 'x'.repeat(43), url: foyer.url }]);
    await registerAt(page, foyer.url, 'ada');
    await expectStillIn(page, 'ada');
    await logOut(page);
    await logIn(page, person('ada'));
    await expectStillIn(page, 'ada');
  });
});
