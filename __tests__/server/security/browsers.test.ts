import { createAccount, upload } from '../../support/server/accounts.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { PASSWORD, signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { send, startWithApp } from '../../support/server/oauth.ts';
import { signUpAs } from '../../support/server/seed.ts';
import { startProvider } from '../../support/services/oidc.ts';

test('under https every cookie is for this host alone, Secure, HttpOnly and Lax', async () => {
  const provider = await startProvider();
  onCleanUp(provider.close);
  await provider.admit('https://example.test/providers/oidc/callback');
  const foyer = await startFoyer({ PUBLIC_URL: 'https://example.test', ...provider.settings() });
  const { recoveryCodes } = await setUpApp(foyer, await foyer.signUp('ada'));
  const browser = foyer.visitor();
  const sendCode = await reachSecondStep(browser, 'ada');

  const cookies = [
    await sendCode(recoveryCodes[0], { trustDevice: true }),
    await browser.post('/providers/oidc/login', {}),
  ].flatMap(({ headers }) => headers['set-cookie']);
  const strict = /^__Host-foyer_(\w+)=[^;]+; Max-Age=\d+; Path=\/; HttpOnly; Secure; SameSite=Lax$/;
  const names = cookies.map((cookie) => strict.exec(cookie)?.[1]);
  // No device is trusted where a second factor is required.
  const trust = foyer.config.secondFactorRoles.length > 0 ? [] : ['trust'];
  expect(names).toEqual(['session', 'device', ...trust, 'provider']);
});

test.each(['__Host-foyer_logout', 'foyer_logout'])(
  "under https the page's cookie %s holds a session back, and a login deletes it",
  async (name) => {
    const foyer = await startFoyer({ PUBLIC_URL: 'https://example.test' });
    const ada = await foyer.signUp('ada');
    ada.cookies[name] = foyer.config.publicUrl;
    expect((await ada.refresh()).status).toBe(401);

    const { headers } = await ada.logIn('ada');
    expect(headers['set-cookie']).toContain(`${name}=; Max-Age=0; Path=/; Secure`);
    expect((await ada.refresh()).status).toBe(200);
  },
);

test('what another site can send without asking first changes nothing, on any route', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const { paths } = (await ada.get('/openapi.json')).body;
  const tables = ['users', 'sessions', 'events', 'links', 'counters', 'accounts', 'files'];
  const before = await Promise.all(tables.map(foyer.rows));

  // The browser adds the cookies, but no page of another site can add the token.
  const page = Object.assign(foyer.visitor(), { cookies: ada.cookies });
  const from = { origin: 'https://other.test', 'sec-fetch-site': 'cross-site' };
  const types = [
    'text/plain',
    'application/x-www-form-urlencoded',
    'multipart/form-data; boundary=a',
  ];
  const body = JSON.stringify({ ...signUpForm('bob'), password: PASSWORD, name: 'Acme' });
  const answered = new Set();
  for (const [pattern, operations] of Object.entries(paths)) {
    const path = pattern.slice('/api'.length).replace(/{\w+}/g, ada.id);
    const replies = operations.get ? [await page.get(path, from)] : [];
    for (const type of operations.post ? [undefined, ...types] : []) {
      replies.push(await page.post(path, Buffer.from(body), { ...from, 'content-type': type }));
    }
    for (const { status, headers } of replies) {
      if (![401, 403, 415].includes(status)) answered.add(path);
      expect([headers['set-cookie'], headers['access-control-allow-origin']]).toEqual([
        undefined,
        undefined,
      ]);
    }
  }
  expect([...answered].sort()).toEqual([
    '/forward-auth',
    '/health',
    '/login/passkey/options',
    '/oauth/logout',
    '/openapi.json',
    '/settings',
  ]);
  expect(await Promise.all(tables.map(foyer.rows))).toEqual(before);
});

test('every route sends the security headers, whoever asks and whatever it answers', async () => {
  const { foyer, ada, app } = await startWithApp({}, { PUBLIC_URL: 'https://example.test' });
  const { paths } = (await ada.get('/openapi.json')).body;
  const discovery = await send(foyer, '/.well-known/openid-configuration');
  const replies = [discovery, await app.authorize(ada), await ada.get('/profile/%E0%A4%A')];
  for (const [name, url] of Object.entries(discovery.body)) {
    if (name.endsWith('_endpoint')) replies.push(await app.post(url));
    // A GET of an endpoint that takes only POST is no route, and would get the SPA's page.
    if (/^(jwks|userinfo|authorization|end_session)_(endpoint|uri)$/.test(name)) {
      replies.push(await send(foyer, url));
    }
  }
  for (const [pattern, operations] of Object.entries(paths)) {
    const path = pattern.slice('/api'.length).replace(/{\w+}/g, ada.id);
    for (const method of Object.keys(operations)) {
      replies.push(await foyer.visitor().request(method.toUpperCase(), path));
    }
    if (operations.get) replies.push(await ada.get(path));
  }

  expect(replies.length).toBeGreaterThan(150);
  for (const { headers } of replies) {
    expect(headers).toMatchObject({
      'content-security-policy': expect.stringMatching(
        /^default-src 'none';.* base-uri 'none'; frame-ancestors 'none'$/,
      ),
      'referrer-policy': 'no-referrer',
      'strict-transport-security': 'max-age=31536000; includeSubDomains',
      'x-content-type-options': 'nosniff',
    });
  }
});

test("the exports are downloads, under names that no user's text reaches", async () => {
  const ada = await signUpAs(await startFoyer(), 'ada');
  const query = '?filename=page.html';
  for (const [path, name] of [
    [`/profile/${ada.id}/export`, /^attachment; filename="my-data\.json"$/],
    ['/admin/events/export', /^attachment; filename="audit-log-[\d-]{10}\.csv"$/],
  ]) {
    expect((await ada.get(path + query)).headers['content-disposition']).toMatch(name);
  }
});

test('an upload is only ever a download, which no browser runs', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const account = await createAccount(ada);
  const content = '<!doctype html><script>alert(1)</script>';
  const { id } = (await upload(ada, account, content, 'page.html')).body;

  const { headers, body } = await ada.get(`${account}/files/${id}/content?filename=other.html`);
  expect(body).toBe(content);
  expect(headers).toMatchObject({
    'content-type': 'text/plain',
    'content-disposition': 'attachment; filename="page.html"',
    'content-security-policy': expect.stringContaining("default-src 'none'"),
    'x-content-type-options': 'nosniff',
  });
  for (const url of [`/files/${id}`, `/assets/${id}`, `/api${account}/files/${id}/content`]) {
    expect((await foyer.app.inject({ url, cookies: ada.cookies })).body).not.toContain('alert(1)');
  }
});
