import { MINUTE, SECOND } from '../../../src/server/shared/time.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { addApp, startWithApp } from '../../support/server/oauth.ts';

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
