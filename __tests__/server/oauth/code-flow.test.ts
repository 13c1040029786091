import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { changeClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
import { HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount } from '../../support/server/accounts.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import {
  addApp,
  answer,
  CALLBACK,
  open,
  send,
  startWithApp,
  waitingAt,
} from '../../support/server/oauth.ts';

const errorPage = (error) => `http://localhost:3000/authorize/error?error=${error}`;

test("a user who is logged in goes straight back to the app, with the session's claims", async () => {
  const { ada, app } = await startWithApp();
  await createAccount(ada);
  const groups = (await ada.get('/forward-auth')).headers['remote-groups'].split(',');
  const [{ provenAt }] = (await ada.get('/sessions')).body;

  const reply = await app.authorize(ada, { nonce: 'n' });
  expect(reply.url.href.split('?')[0]).toBe(CALLBACK);
  expect(reply.headers['set-cookie']).toBeUndefined();
  const { body: tokens } = await app.exchange(reply.query.code);

  const claims = {
    sub: ada.id,
    name: 'ada',
    preferred_username: 'ada',
    email: 'ada@example.test',
    email_verified: false,
    groups,
  };
  expect(groups).toHaveLength(2);
  expect((await app.userinfo(tokens)).body).toEqual(claims);
  expect(await app.verify(tokens.id_token)).toMatchObject({
    ...claims,
    nonce: 'n',
    amr: ['pwd'],
    auth_time: Math.floor(Date.parse(provenAt) / 1000),
  });
  expect(await app.isLive(tokens)).toBe(true);
  expect((await ada.get('/activity')).body[0]).toMatchObject({ type: 'app_login', detail: 'Wiki' });
});

test('a visitor logs in first, and the request is answered only once', async () => {
  const { foyer, app } = await startWithApp();
  const browser = foyer.visitor();
  const waiting = await app.authorize(browser, { login_hint: 'ada & co' });
  expect([waiting.url.pathname, waiting.query.login_hint]).toEqual(['/login', 'ada & co']);

  await browser.logIn('ada');
  expect((await browser.get(waitingAt(waiting))).body).toEqual({
    app: {
      name: 'Wiki',
      selfRegistered: false,
      scopes: ['openid', 'profile', 'email', 'groups'],
      resources: [],
    },
    needs: 'nothing',
    loginHint: 'ada & co',
    returnsTo: 'app.example.test',
  });
  const { location } = (await browser.post(waitingAt(waiting), { allow: true })).body;
  expect((await app.exchange((await open(foyer, browser, location)).query.code)).status).toBe(200);
  expect((await open(foyer, browser, location)).url.href).toBe(errorPage('request_expired'));
  expect((await browser.get(waitingAt(waiting))).body.type).toBe('request_expired');
});

test("a user who answers somebody else's request does not log them in", async () => {
  const { foyer, ada, app } = await startWithApp();
  const stranger = foyer.visitor();
  const waiting = await app.authorize(stranger);
  const { location } = (await ada.post(waitingAt(waiting), { allow: true })).body;

  // These are the names of the library's own cookies.
  stranger.cookies.session = stranger.cookies._session = ada.claims.sid;
  expect((await open(foyer, stranger, location)).url.pathname).toBe('/login');
  expect(await foyer.rows('oauthGrants')).toEqual([]);
});

test('a request expires after an hour, or when its redirect URI is removed', async () => {
  const { foyer, ada, app } = await startWithApp();
  const old = await app.authorize(foyer.visitor());
  foyer.clock.advance(HOUR);
  await ada.refresh();
  expect((await ada.get(waitingAt(old))).status).toBe(404);

  const waiting = await app.authorize(foyer.visitor());
  const { location } = (await ada.post(waitingAt(waiting), { allow: true })).body;
  await changeClient(foyer.context, COMMAND_LINE, app.id, { redirectUris: [`${CALLBACK}/new`] });
  expect((await open(foyer, ada, location)).url.href).toBe(errorPage('request_expired'));
});

describe('a new login', () => {
  test.each([
    { prompt: 'login' },
    { prompt: 'select_account' },
    { max_age: '0' },
    { max_age: '60' },
  ])('is needed for %j, and keeps the tokens of other apps', async (params) => {
    const { foyer, ada, app } = await startWithApp();
    const other = await addApp(foyer, { name: 'Other' });
    const tokens = await other.logIn(ada);
    foyer.clock.advance(2 * MINUTE);

    const waiting = await app.authorize(ada, params);
    expect((await ada.get(waitingAt(waiting))).body.needs).toBe('login');
    expect((await ada.post(waitingAt(waiting), { allow: true })).status).toBe(409);
    await ada.logIn('ada');
    const { body } = await app.exchange((await answer(foyer, ada, waiting)).query.code);

    const [before, after] = [await other.verify(tokens.id_token), await app.verify(body.id_token)];
    expect(after.auth_time - before.auth_time).toBeGreaterThanOrEqual(120);
    expect(await other.isLive(tokens)).toBe(true);
    await ada.post('/logout');
    expect(await other.isLive(tokens)).toBe(false);
  });

  test('cannot be skipped by opening the URL that resumes the request', async () => {
    const { foyer, ada, app } = await startWithApp();
    foyer.clock.advance(MINUTE);
    const { url } = await app.authorize(ada, { prompt: 'login' });
    const again = await open(foyer, ada, `/oauth${url.pathname}`);
    expect((await ada.get(waitingAt(again))).body.needs).toBe('login');
    expect(await foyer.rows('oauthGrants')).toEqual([]);
  });

  test('does not count if its provider did not say when it checked the user', async () => {
    const { foyer, ada, app } = await startWithApp();
    const waiting = await app.authorize(ada, { prompt: 'login' });
    await ada.logIn('ada');
    await foyer.db.updateTable('sessions').set({ provenAt: null }).execute();

    expect((await ada.get(waitingAt(waiting))).body.needs).toBe('proof');
    expect(await app.verify((await app.logIn(ada)).id_token)).not.toHaveProperty('auth_time');
  });

  test('as another user than the hint names is an error', async () => {
    const { foyer, ada, app } = await startWithApp();
    const bob = await foyer.signUp('bob');
    const waiting = await app.authorize(bob, { id_token_hint: (await app.logIn(ada)).id_token });
    await bob.logIn('bob');
    expect((await answer(foyer, bob, waiting)).query.error).toBe('login_required');
  });
});

describe('redirect URIs', () => {
  test('a client may mix a LAN host, https and a custom scheme', async () => {
    const redirectUris = [
      'http://192.168.1.5:2283/auth/login',
      CALLBACK,
      'app.immich:///oauth-callback',
    ];
    const { ada, app } = await startWithApp({ redirectUris });
    for (const redirect_uri of redirectUris) {
      const { headers, query } = await app.authorize(ada, { redirect_uri });
      expect(headers.location.split('?')[0]).toBe(redirect_uri);
      expect((await app.exchange(query.code, { redirect_uri })).status).toBe(200);
    }
  });

  test.each([
    [true, 'http://127.0.0.1:50123/done'],
    [false, 'http://localhost:3000/authorize/error'],
  ])('another loopback port, for a client with public=%s, leads to %s', async (isPublic, to) => {
    const { ada, app } = await startWithApp({
      public: isPublic,
      redirectUris: ['http://127.0.0.1/done'],
    });
    const { url } = await app.authorize(ada, { redirect_uri: 'http://127.0.0.1:50123/done' });
    expect(url.href.split('?')[0]).toBe(to);
  });

  test('a wrong one leads to a page, and the log says which it was', async () => {
    const { foyer, ada, app } = await startWithApp();
    const redirectUri = `${CALLBACK}/`;
    const { url } = await app.authorize(ada, { redirect_uri: redirectUri });
    expect(url.href).toBe(errorPage('invalid_redirect_uri'));
    expect(foyer.logs).toContainEqual(expect.objectContaining({ clientId: app.id, redirectUri }));

    const program = await app.authorize(
      ada,
      { redirect_uri: redirectUri },
      { headers: { accept: '*/*' } },
    );
    expect([program.status, program.body.error]).toEqual([400, 'invalid_redirect_uri']);
  });
});

test('PKCE is required of a public client only', async () => {
  const { foyer, ada, app } = await startWithApp();
  const without = { code_challenge: undefined, code_challenge_method: undefined };
  const { query } = await app.authorize(ada, without);
  expect((await app.exchange(query.code, { code_verifier: undefined })).status).toBe(200);

  const phone = await addApp(foyer, { public: true });
  expect((await phone.authorize(ada, without)).query.error).toBe('invalid_request');
});

test('the provider is off until the first client exists, and needs no restart', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  expect((await send(foyer, '/.well-known/openid-configuration')).status).toBe(404);
  expect((await ada.get('/oauth/apps')).body).toEqual([]);
  expect(await foyer.rows('oauthKeys')).toEqual([]);

  await addApp(foyer);
  expect((await send(foyer, '/.well-known/openid-configuration')).status).toBe(200);
});

test('under a base path, every URL comes from PUBLIC_URL, whatever the request says', async () => {
  const issuer = 'https://example.test/id';
  const { foyer, ada, app } = await startWithApp({}, { PUBLIC_URL: issuer });
  const headers = {
    host: 'evil.test',
    'x-forwarded-host': 'evil.test',
    'x-forwarded-proto': 'http',
  };
  for (const path of [
    '/id/.well-known/openid-configuration',
    '/.well-known/openid-configuration',
    '/id/.well-known/oauth-authorization-server',
    '/.well-known/oauth-authorization-server/id',
  ]) {
    const { body } = await send(foyer, path, { headers });
    const urls = Object.entries(body).filter(([key]) => /(_endpoint|_uri)$/.test(key));
    expect([body.issuer, urls.length]).toEqual([issuer, 8]);
    expect(urls.filter(([, url]) => !url.startsWith(`${issuer}/oauth/`))).toEqual([]);
  }

  const waiting = await app.authorize(foyer.visitor());
  expect(waiting.url.pathname).toBe('/id/login');
  expect((await answer(foyer, ada, waiting)).query).toMatchObject({
    iss: issuer,
    code: expect.any(String),
  });
});

test("the endpoints have the server's headers and limits, and any origin may call them", async () => {
  const { foyer, app } = await startWithApp({}, { CORS_ORIGINS: 'https://other.example.test' });
  const origin = 'https://app.example.test';
  const preflight = await send(foyer, '/oauth/userinfo', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'GET' },
  });
  const refused = await app.exchange('wrong', {}, { headers: { origin } });
  const tooLarge = await app.exchange('x'.repeat(200_000));

  expect([preflight.status, refused.status, tooLarge.status]).toEqual([204, 400, 413]);
  expect(tooLarge.body.error).toBe('payload_too_large');
  for (const { headers } of [preflight, refused, tooLarge]) {
    expect(headers).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
      'content-security-policy': "default-src 'none'; base-uri 'none'; frame-ancestors 'none'",
      'x-request-id': expect.any(String),
    });
    expect(headers).not.toHaveProperty('access-control-allow-credentials');
  }
});

test('authorization requests are rate-limited, with a page that says so', async () => {
  const { foyer, ada, app } = await startWithApp();
  await app.authorize(foyer.visitor());
  await foyer.db.updateTable('counters').set({ count: 600 }).execute();
  expect((await app.authorize(foyer.visitor())).url.href).toBe(errorPage('too_many_requests'));
  expect(await foyer.rows('oauthTokens')).toHaveLength(1);
  expect((await app.authorize(ada)).query.code).toBeDefined();
});

test('a request with only unknown scopes is refused, and leaves no grant', async () => {
  const { foyer, ada, app } = await startWithApp();
  expect((await app.authorize(ada, { scope: 'user:email' })).query.error).toBe('invalid_scope');
  expect(await foyer.rows('oauthGrants')).toEqual([]);
});

test('a base path that looks like a route pattern does not stop the start', async () => {
  const { foyer } = await startWithApp({}, { PUBLIC_URL: 'https://example.test/a*b' });
  expect((await send(foyer, '/a*b/.well-known/openid-configuration')).status).toBe(200);
});
