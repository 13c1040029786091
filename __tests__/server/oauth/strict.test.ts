import { sql } from 'kysely';
import { applyMigration } from '../../../src/server/db/migrate.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { addClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
import { addClientLimits } from '../../../src/server/features/oauth/oauth.tables.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import {
  addApp,
  answer,
  appOf,
  CALLBACK,
  registerApp,
  send,
  startWithApp,
  waitingAt,
} from '../../support/server/oauth.ts';

const API = 'https://api.example.test/v1';
const STRICT = { OAUTH_STRICT: 'on', OAUTH_RESOURCES: `${API} read write` };

/** Unlike `addApp`, it gives the client nothing that the test does not name. */
const addBareApp = async (foyer, settings) =>
  appOf(foyer, await addClient(foyer.context, COMMAND_LINE, { name: 'Bare', ...settings }));

async function start(settings) {
  const foyer = await startFoyer({ ...STRICT, ...settings });
  return { foyer, ada: await foyer.signUp('ada') };
}

/** The grants that the endpoints let the app begin. */
async function usableGrants(app, browser) {
  const isServed = async (grant_type) =>
    /^(undefined|invalid_grant)$/.test(
      (await app.post('/oauth/token', { grant_type, refresh_token: 'none' })).body.error,
    );
  const { url } = await app.authorize(browser, { redirect_uri: CALLBACK });
  return Object.entries({
    code: /^\/authorize\/[\w-]{10,}$/.test(url.pathname),
    device: (await app.post('/oauth/device')).status === 200,
    credentials: await isServed('client_credentials'),
    refresh: await isServed('refresh_token'),
  }).flatMap(([name, isUsable]) => (isUsable ? [name] : []));
}

describe('under OAUTH_STRICT', () => {
  test('a client has one grant type unless it was given more', async () => {
    const { foyer, ada } = await start();
    const redirectUris = [CALLBACK];
    for (const [settings, expected] of [
      [{ redirectUris }, ['code']],
      [{ public: true }, ['device']],
      [{}, ['credentials']],
      [{ redirectUris, scopes: ['offline_access'] }, ['code', 'refresh']],
      [{ redirectUris, grantTypes: ['authorization_code', 'device_code'] }, ['code', 'device']],
    ]) {
      expect(await usableGrants(await addBareApp(foyer, settings), ada)).toEqual(expected);
    }
  });

  test('a confidential client must use PKCE too, and send its verifier', async () => {
    const { foyer, ada, app } = await startWithApp({}, STRICT);
    for (const changes of [
      { code_challenge: undefined, code_challenge_method: undefined },
      { code_challenge_method: 'plain' },
    ]) {
      expect((await app.authorize(ada, changes)).query.error).toBe('invalid_request');
    }
    expect(await foyer.rows('oauthGrants')).toEqual([]);

    for (const code_verifier of [undefined, 'x'.repeat(43)]) {
      const { query } = await answer(foyer, ada, await app.authorize(ada));
      expect((await app.exchange(query.code, { code_verifier })).body.error).toBe('invalid_grant');
    }
    expect(await app.isLive(await app.logIn(ada))).toBe(true);
  });

  test('a client that was given no scope or resource learns only who the user is', async () => {
    const { foyer, ada } = await start({ OAUTH_REGISTRATION: 'open' });
    for (const app of [
      await addBareApp(foyer, { redirectUris: [CALLBACK] }),
      await registerApp(foyer),
    ]) {
      const tokens = await app.logIn(ada, { scope: 'openid email groups offline_access' });
      expect([tokens.scope, tokens.refresh_token]).toEqual(['openid', undefined]);
      expect((await app.userinfo(tokens)).body).toEqual({ sub: ada.id });
      expect((await app.authorize(ada, { resource: API })).query.error).toBe('invalid_target');
    }
    const job = await addBareApp(foyer, {});
    const form = { grant_type: 'client_credentials', resource: API };
    expect((await job.post('/oauth/token', form)).body.error).toBe('invalid_target');
  });

  test("an operator's client needs consent every time, for what it will get", async () => {
    const { foyer, ada, app } = await startWithApp({ scopes: ['email'] }, STRICT);
    await app.logIn(ada);
    const waiting = await app.authorize(ada);
    expect((await ada.get(waitingAt(waiting))).body).toMatchObject({
      app: { name: 'Wiki', selfRegistered: false, scopes: ['openid', 'email'] },
      needs: 'consent',
    });
    expect((await answer(foyer, ada, waiting, false)).query.error).toBe('access_denied');
    expect((await app.authorize(ada, { prompt: 'none' })).query.error).toBe('consent_required');
    expect(await foyer.rows('oauthGrants')).toHaveLength(1);
  });

  test("only a public client's origin may read replies that hold tokens or claims", async () => {
    const { foyer } = await startWithApp({}, { ...STRICT, OAUTH_REGISTRATION: 'open' });
    await addApp(foyer, { public: true, redirectUris: ['https://spa.example.test/cb', 'app:/cb'] });
    await registerApp(foyer, { redirect_uris: ['https://stranger.example.test/cb'] });
    const allowed = async (method, path, origin) =>
      (await send(foyer, path, { method, headers: { origin } })).headers[
        'access-control-allow-origin'
      ];

    for (const name of ['token', 'userinfo', 'introspect', 'revoke', 'device', 'register']) {
      for (const method of ['OPTIONS', 'POST']) {
        const ask = (origin) => allowed(method, `/oauth/${name}`, origin);
        expect(await ask('https://spa.example.test')).toBe('https://spa.example.test');
        for (const origin of [new URL(CALLBACK).origin, 'https://stranger.example.test', 'null']) {
          expect(await ask(origin)).toBeUndefined();
        }
      }
    }
    for (const path of ['/oauth/jwks', '/.well-known/openid-configuration']) {
      expect(await allowed('GET', path, 'https://stranger.example.test')).toBe('*');
    }
  });
});

test('turning OAUTH_STRICT on narrows the tokens that exist, and turning it off undoes that', async () => {
  const { foyer, ada } = await start({ OAUTH_STRICT: 'off' });
  const app = await addBareApp(foyer, { redirectUris: [CALLBACK] });
  const tokens = await app.logIn(ada);

  await foyer.restart(STRICT);
  expect((await app.userinfo(tokens)).body).toEqual({ sub: ada.id });
  expect((await app.refresh(tokens)).status).toBe(400);

  await foyer.restart({ OAUTH_STRICT: 'off' });
  expect((await app.userinfo(tokens)).body).toHaveProperty('email');
  expect(await app.isLive(tokens)).toBe(true);
});

test('a client that was stored with every grant type that fits has the default', async () => {
  const { foyer } = await start();
  const redirectUris = [CALLBACK];
  const cases = [
    [{ redirectUris }, ['authorization_code', 'device_code', 'client_credentials'], true],
    [{ redirectUris, public: true }, ['authorization_code', 'device_code'], true],
    [{}, ['device_code', 'client_credentials'], true],
    [{ redirectUris }, ['authorization_code', 'device_code'], false],
  ];
  const expected = {};
  for (const [settings, grantTypes, isDefault] of cases) {
    const { id } = await addBareApp(foyer, { ...settings, grantTypes });
    expected[id] = isDefault ? [] : grantTypes;
  }

  for (const column of ['scopes', 'resources', 'require_second_factor']) {
    await sql`alter table oauth_clients drop column ${sql.raw(column)}`.execute(foyer.db);
  }
  await sql`alter table oauth_grants drop column has_two_factors`.execute(foyer.db);
  await applyMigration(foyer.db, addClientLimits);
  const rows = await foyer.rows('oauthClients');
  expect(Object.fromEntries(rows.map(({ id, grantTypes }) => [id, grantTypes]))).toEqual(expected);
});
