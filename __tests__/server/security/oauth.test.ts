import { MINUTE, SECOND } from '../../../src/server/shared/time.ts';
import { PASSWORD } from '../../support/server/client.ts';
import {
  addApp,
  answer,
  CALLBACK,
  registerApp,
  startWithApp,
  waitingAt,
} from '../../support/server/oauth.ts';

test('a code works for a minute, for its client and with its verifier alone', async () => {
  const { foyer, ada, app } = await startWithApp();
  const other = await addApp(foyer);
  // Each try has a code of its own, since a refusal may use a code up.
  for (const [age, changes, error] of [
    [45 * SECOND, {}, undefined],
    [MINUTE, {}, 'invalid_grant'],
    [0, { client_id: other.id, client_secret: other.secret }, 'invalid_grant'],
    [0, { code_verifier: 'x'.repeat(43) }, 'invalid_grant'],
    [0, { code_verifier: undefined }, 'invalid_grant'],
  ]) {
    const code = await app.codeFor(ada);
    foyer.clock.advance(age);
    expect([age, changes, (await app.exchange(code, changes)).body.error]).toEqual([
      age,
      changes,
      error,
    ]);
  }
});

test('userinfo takes no token that is meant for an API, and no ID or refresh token', async () => {
  const resource = 'https://api.example.test';
  const { ada, app } = await startWithApp({}, { OAUTH_RESOURCES: resource });
  const tokens = await app.logIn(ada);
  const forApi = (await app.logIn(ada, { resource })).access_token;

  expect((await app.userinfo(tokens)).status).toBe(200);
  for (const access_token of [forApi, tokens.id_token, tokens.refresh_token]) {
    expect((await app.userinfo({ access_token })).status).toBe(401);
  }
});

test("whoever takes a user's old name and email gets another sub, and none of their tokens", async () => {
  const { foyer, ada, app } = await startWithApp();
  const tokens = await app.logIn(ada);
  const { sub } = (await app.userinfo(tokens)).body;
  await ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD });

  const successor = await foyer.signUp('ada');
  const claims = (await app.userinfo(await app.logIn(successor))).body;
  expect([sub, claims.sub]).toEqual([ada.id, successor.id]);
  expect(claims.sub).not.toBe(sub);
  expect(await app.isLive(tokens)).toBe(false);
});

test('a code that is used again is refused, and its tokens are revoked', async () => {
  const { ada, app } = await startWithApp();
  const code = await app.codeFor(ada);
  const { body: tokens } = await app.exchange(code);
  expect(await app.isLive(tokens)).toBe(true);
  expect((await app.exchange(code)).body.error).toBe('invalid_grant');
  expect(await app.isLive(tokens)).toBe(false);
});

test('a redirect URI counts only for its own client, and to the letter', async () => {
  const { foyer, ada, app } = await startWithApp();
  const othersUri = 'https://other.example.test/callback';
  await addApp(foyer, { redirectUris: [othersUri] });
  for (const redirect_uri of [
    othersUri,
    `${CALLBACK}/`,
    `${CALLBACK}?a=b`,
    CALLBACK.replace('app', 'APP'),
    CALLBACK.replace('.test', '.test:443'),
    CALLBACK.replace('https', 'http'),
  ]) {
    const { url, query } = await app.authorize(ada, { redirect_uri });
    expect([redirect_uri, url.pathname, query.error]).toEqual([
      redirect_uri,
      '/authorize/error',
      'invalid_redirect_uri',
    ]);
  }
  expect(await foyer.rows('oauthGrants')).toEqual([]);
});

test("userinfo gives the token's own user, and only what its scopes cover", async () => {
  const { foyer, ada, app } = await startWithApp();
  const bob = await foyer.signUp('bob');
  const claimsOf = async (browser, scope) =>
    (await app.userinfo(await app.logIn(browser, { scope }))).body;

  expect(await claimsOf(bob, 'openid email')).toEqual({
    sub: bob.id,
    email: 'bob@example.test',
    email_verified: expect.any(Boolean),
  });
  expect(await claimsOf(ada, 'openid profile')).not.toHaveProperty('email');
  expect(await claimsOf(ada, 'openid')).toEqual({ sub: ada.id });
});

test('each signed token names the one client or API that it is for', async () => {
  const resources = ['https://one.example.test', 'https://two.example.test'];
  const { foyer, ada, app } = await startWithApp({}, { OAUTH_RESOURCES: resources.join() });
  for (const resource of resources) {
    const { access_token } = await app.logIn(ada, { resource });
    expect((await app.verify(access_token, resource)).aud).toBe(resource);
  }
  for (const client of [app, await addApp(foyer)]) {
    expect((await client.verify((await client.logIn(ada)).id_token)).aud).toBe(client.id);
  }
});

test('a client that registered itself gets no code without consent, even the second time', async () => {
  const { foyer, ada } = await startWithApp({}, { OAUTH_REGISTRATION: 'open' });
  const agent = await registerApp(foyer);
  await agent.logIn(ada);

  const waiting = await agent.authorize(ada);
  expect((await ada.get(waitingAt(waiting))).body).toMatchObject({
    app: { selfRegistered: true },
    needs: 'consent',
  });
  expect((await answer(foyer, ada, waiting, false)).query.error).toBe('access_denied');
  expect((await agent.authorize(ada, { prompt: 'none' })).query.code).toBeUndefined();
  expect(await foyer.rows('oauthGrants')).toHaveLength(1);
});

test("an app's tokens end with the session, unless the user allowed offline access", async () => {
  const { ada, app } = await startWithApp();
  const tokens = [await app.logIn(ada), await app.logIn(ada, { scope: 'openid offline_access' })];
  const live = () => Promise.all(tokens.map(app.isLive));
  expect(await live()).toEqual([true, true]);
  await ada.post('/logout');
  expect(await live()).toEqual([false, true]);
});
