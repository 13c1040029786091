import { sql } from 'kysely';
import { MAX_GRANTS } from '../../../src/server/features/oauth/provider/grants.ts';
import { DAY, HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { listTables } from '../../support/server/data.ts';
import { addApp, registerApp, send, startWithApp } from '../../support/server/oauth.ts';

const OFFLINE = { scope: 'openid offline_access' };

const atOnce = (request) => Promise.all(Array.from({ length: 8 }, request));
const statusesOf = (replies) => replies.map(({ status }) => status).sort();

test('a code that is sent many times at once works once, and its tokens are revoked', async () => {
  const { ada, app } = await startWithApp();
  const code = await app.codeFor(ada);
  const replies = await atOnce(() => app.exchange(code));

  expect(statusesOf(replies)).toEqual([200, ...Array(7).fill(400)]);
  expect(await app.isLive(replies.find(({ status }) => status === 200).body)).toBe(false);
});

test('a secret is taken by basic and by post, and its stored hash is no secret', async () => {
  const { foyer, app } = await startWithApp();
  const form = { grant_type: 'client_credentials' };
  const basic = (secret) =>
    send(foyer, '/oauth/token', {
      form,
      headers: { authorization: `Basic ${btoa(`${app.id}:${secret}`)}` },
    });
  const [{ secretHash }] = await foyer.rows('oauthClients');

  expect(statusesOf([await basic(app.secret), await app.post('/oauth/token', form)])).toEqual([
    200, 200,
  ]);
  for (const secret of [secretHash, `${app.secret}x`, undefined]) {
    const posted = await app.post('/oauth/token', { ...form, client_secret: secret });
    expect(statusesOf([await basic(secret), posted])).toEqual([401, 401]);
  }
});

describe('refresh tokens', () => {
  test("a public client's rotate, and a reused one revokes that login and no other", async () => {
    const { ada, app } = await startWithApp({ public: true });
    const [first, otherTab] = [await app.logIn(ada), await app.logIn(ada)];
    const { body: second } = await app.refresh(first);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    expect((await app.userinfo(second)).status).toBe(200);

    expect((await app.refresh(first)).body.error).toBe('invalid_grant');
    expect([await app.isLive(second), await app.isLive(otherTab)]).toEqual([false, true]);
  });

  test("a public client's that is sent many times at once works once", async () => {
    const { ada, app } = await startWithApp({ public: true });
    const tokens = await app.logIn(ada);
    expect(statusesOf(await atOnce(() => app.refresh(tokens)))).toEqual([
      200,
      ...Array(7).fill(400),
    ]);
  });

  test("a confidential client's stays the same, and gives the claims of today", async () => {
    const { ada, app } = await startWithApp();
    const tokens = await app.logIn(ada);
    await ada.patch(`/profile/${ada.id}`, { username: 'lovelace', current_password: PASSWORD });

    for (const { body } of await atOnce(() => app.refresh(tokens))) {
      expect(body.refresh_token).toBe(tokens.refresh_token);
      expect(await app.verify(body.id_token)).toMatchObject({ sub: ada.id, name: 'lovelace' });
    }
  });

  test("a public client's still works after a refresh that could not be stored", async () => {
    const { foyer, ada, app } = await startWithApp({ public: true });
    const tokens = await app.logIn(ada);
    // The index lets the old token be marked as used, and refuses a second row for the grant.
    const newest = Math.max(...(await foyer.rows('oauthTokens')).map(({ expiresAt }) => expiresAt));
    await foyer.db.deleteFrom('oauthTokens').where('expiresAt', '<', newest).execute();
    await sql`create unique index one_each on oauth_tokens (grant_id)`.execute(foyer.db);
    expect((await app.refresh(tokens)).body.error).toBe('conflict');
    await sql`drop index one_each`.execute(foyer.db);
    expect((await app.refresh(tokens)).status).toBe(200);
  });

  test("a public client's are rate-limited, and the refused one stays unused", async () => {
    const { foyer, ada, app } = await startWithApp({ public: true });
    const tokens = await app.logIn(ada);
    await foyer.db.updateTable('counters').set({ count: 600 }).execute();
    expect((await app.refresh(tokens)).status).toBe(429);
    foyer.clock.advance(15 * MINUTE);
    expect(await app.isLive(tokens)).toBe(true);
  });

  test('a refresh cannot widen the scope', async () => {
    const { ada, app } = await startWithApp();
    const tokens = await app.logIn(ada, { scope: 'openid' });
    expect((await app.refresh(tokens, { scope: 'openid email' })).body.error).toBe('invalid_scope');
    expect((await app.userinfo(tokens)).body).toEqual({ sub: ada.id });
  });

  test('an access token ends after an hour, and an offline refresh token after 90 days', async () => {
    const { foyer, ada, app } = await startWithApp();
    const tokens = await app.logIn(ada, OFFLINE);
    foyer.clock.advance(HOUR);
    expect((await app.userinfo(tokens)).status).toBe(401);

    foyer.clock.advance(89 * DAY);
    await foyer.app.pruner.run();
    expect((await app.refresh(tokens)).status).toBe(200);
    foyer.clock.advance(DAY);
    expect((await app.refresh(tokens)).status).toBe(400);
    await foyer.app.pruner.run();
    expect([await foyer.rows('oauthGrants'), await foyer.rows('oauthTokens')]).toEqual([[], []]);
  });
});

test("a client revokes its own tokens, and not another's", async () => {
  const { foyer, ada, app } = await startWithApp();
  const [other, tokens] = [await addApp(foyer), await app.logIn(ada)];
  const revoke = (by) => by.post('/oauth/revoke', { token: tokens.refresh_token });

  expect([(await revoke(other)).status, await app.isLive(tokens)]).toEqual([200, true]);
  expect([(await revoke(app)).status, await app.isLive(tokens)]).toEqual([200, false]);
});

test("only an operator's confidential client may ask about another's access token", async () => {
  const { foyer, ada, app } = await startWithApp({}, { OAUTH_REGISTRATION: 'open' });
  const { access_token, refresh_token } = await app.logIn(ada);
  const api = await addApp(foyer);
  const stranger = await registerApp(foyer, { token_endpoint_auth_method: 'client_secret_post' });

  expect(await api.introspect(access_token)).toMatchObject({
    active: true,
    sub: ada.id,
    client_id: app.id,
  });
  expect(await api.introspect(refresh_token)).toEqual({ active: false });
  for (const caller of [stranger, await addApp(foyer, { public: true })]) {
    expect(await caller.introspect(access_token)).toEqual({ active: false });
  }
});

test("no client's token opens the API, and the API's token opens no userinfo", async () => {
  const resource = 'http://localhost:3000';
  const { foyer, ada, app } = await startWithApp({}, { OAUTH_RESOURCES: resource });
  const tokens = await app.logIn(ada);
  const jwt = (await app.logIn(ada, { resource })).access_token;

  for (const token of [tokens.access_token, tokens.refresh_token, tokens.id_token, jwt]) {
    for (const path of ['/sessions', '/forward-auth']) {
      expect((await foyer.visitor().get(path, { authorization: `Bearer ${token}` })).status).toBe(
        401,
      );
    }
  }
  expect((await app.userinfo({ access_token: ada.token })).status).toBe(401);
  const published = (await send(foyer, '/.well-known/jwks.json')).body.keys;
  expect(published.map(({ kty }) => kty)).toEqual(['EC']);
});

test('no token, code or secret is stored or logged', async () => {
  const { foyer, ada, app } = await startWithApp(
    {},
    { LOG_LEVEL: 'debug', OAUTH_REGISTRATION: 'open' },
  );
  const code = await app.codeFor(ada);
  const { body: tokens } = await app.exchange(code);
  const { body: device } = await app.post('/oauth/device');
  const stranger = await registerApp(foyer, { token_endpoint_auth_method: undefined });
  await app.authorize(foyer.visitor(), { id_token_hint: tokens.id_token });
  await app.exchange(tokens.refresh_token, { client_secret: stranger.secret });

  const tables = await Promise.all((await listTables(foyer.db)).map(foyer.rows));
  const kept = JSON.stringify([tables, foyer.logs]);
  const secrets = [
    app.secret,
    stranger.secret,
    code,
    tokens.access_token,
    tokens.refresh_token,
    tokens.id_token,
  ];
  secrets.push(device.device_code, device.user_code.replace('-', ''), 'PRIVATE KEY');
  expect(secrets.filter((secret) => kept.includes(secret))).toEqual([]);
});

test('an app that logs in again and again pushes out its idlest grant, and an offline one last', async () => {
  const { foyer, ada, app } = await startWithApp();
  const [offline, idlest] = [await app.logIn(ada, OFFLINE), await app.logIn(ada)];
  const model = (await foyer.rows('oauthGrants')).find(({ sessionId }) => sessionId);
  const copy = { ...model, scopes: '[]', resources: '[]', lastUsedAt: model.lastUsedAt + 1 };
  const copies = Array.from({ length: MAX_GRANTS - 2 }, (_, n) => ({ ...copy, id: `copy ${n}` }));
  await foyer.db.insertInto('oauthGrants').values(copies).execute();

  const newest = await app.logIn(ada);
  expect(await foyer.rows('oauthGrants')).toHaveLength(MAX_GRANTS);
  expect([await app.isLive(offline), await app.isLive(idlest), await app.isLive(newest)]).toEqual([
    true,
    false,
    true,
  ]);
});
