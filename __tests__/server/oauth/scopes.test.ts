import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { changeClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
import { eventsOf } from '../../support/server/events.ts';
import { addApp, DEVICE_CODE, startWithApp } from '../../support/server/oauth.ts';

const MCP = 'https://mcp.example.test';
const API = 'https://api.example.test/v1';
const OFFLINE = { scope: 'openid email offline_access' };

const start = (client) => startWithApp(client, { OAUTH_RESOURCES: `${MCP}, ${API} read write` });

const askAsItself = (app, form) =>
  app.post('/oauth/token', { grant_type: 'client_credentials', ...form });

/** Checks that no endpoint still gives the app the user's email, and that the tokens still work. */
async function expectEmailGone(app, tokens) {
  const { body: refreshed } = await app.refresh(tokens);
  for (const claims of [
    (await app.userinfo(tokens)).body,
    (await app.userinfo(refreshed)).body,
    await app.verify(refreshed.id_token),
  ]) {
    expect([claims.preferred_username, claims.email]).toEqual(['ada', undefined]);
  }
  for (const token of [tokens.access_token, tokens.refresh_token, refreshed.access_token]) {
    expect((await app.introspect(token)).scope).toBe('openid profile groups');
  }
  expect((await app.refresh(tokens, { scope: 'openid email' })).body.scope).toBe('openid');
}

describe('a client that was given scopes', () => {
  test('gets no other, by a code, a device or client credentials', async () => {
    const { ada, app } = await start({ scopes: ['email', 'read'] });
    const scope = 'openid profile email groups offline_access read write';

    const tokens = await app.logIn(ada, { scope });
    expect(tokens.scope).toBe('openid email');
    expect(Object.keys((await app.userinfo(tokens)).body).sort()).toEqual([
      'email',
      'email_verified',
      'sub',
    ]);
    for (const resource of [API, MCP]) {
      const { access_token } = await app.logIn(ada, { scope: 'profile read write', resource });
      const claims = await app.verify(access_token, resource);
      expect([claims.scope, claims.preferred_username]).toEqual(['read', undefined]);
      expect((await askAsItself(app, { scope: 'read write', resource })).body.scope).toBe('read');
    }

    const { user_code: code, device_code } = (await app.post('/oauth/device', { scope })).body;
    expect((await ada.post('/oauth/device', { code })).body.app.scopes).toEqual([
      'openid',
      'email',
    ]);
    await ada.post('/oauth/device/decision', { code, allow: true });
    const polled = await app.post('/oauth/token', { grant_type: DEVICE_CODE, device_code });
    expect(polled.body.scope).toBe('openid email');

    for (const resource of [undefined, '']) {
      expect((await askAsItself(app, { scope: 'groups email', resource })).body.scope).toBe(
        'email',
      );
      const { status, body } = await askAsItself(app, { scope: 'groups write', resource });
      expect([status, body.scope]).toEqual([200, undefined]);
    }

    await ada.post('/logout');
    expect(await app.isLive(tokens)).toBe(false);
  });

  test('is refused if it asks only for others', async () => {
    const { foyer, ada, app } = await start({ scopes: ['email'] });
    expect((await app.authorize(ada, { scope: 'groups' })).query.error).toBe('invalid_scope');
    expect(await foyer.rows('oauthGrants')).toEqual([]);
  });

  test('loses a scope in its earlier tokens when the operator takes it away', async () => {
    const { foyer, ada, app } = await start();
    const [tokens, offline] = [await app.logIn(ada), await app.logIn(ada, OFFLINE)];
    await changeClient(foyer.context, COMMAND_LINE, app.id, { scopes: ['profile', 'groups'] });
    await expectEmailGone(app, tokens);
    expect(await app.isLive(offline)).toBe(false);
  });
});

test('a client that was given resources gets a token for no other, even by refreshing', async () => {
  const { foyer, ada, app } = await start();
  const earlier = await app.logIn(ada, { resource: API, scope: 'read' });
  await changeClient(foyer.context, COMMAND_LINE, app.id, { resources: [`${MCP}/`] });

  expect([
    (await app.authorize(ada, { resource: API })).query.error,
    (await app.post('/oauth/device', { resource: API })).body.error,
    (await askAsItself(app, { resource: API })).body.error,
    (await app.refresh(earlier)).body.error,
  ]).toEqual(Array(4).fill('invalid_target'));
  expect(await foyer.rows('oauthGrants')).toHaveLength(1);
  const { access_token } = await app.logIn(ada, { resource: MCP });
  expect((await app.verify(access_token, MCP)).sub).toBe(ada.id);
});

describe('a user', () => {
  const withdraw = (user, app, scope) => user.delete(`/oauth/apps/${app.id}/scopes?scope=${scope}`);

  test("withdraws one scope from one app's tokens, and from nobody else's", async () => {
    const { foyer, ada, app } = await start();
    const other = await addApp(foyer, { name: 'Forge' });
    const tokens = await app.logIn(ada);
    const untouched = [
      [other, await other.logIn(ada)],
      [app, await app.logIn(await foyer.signUp('bob'))],
    ];

    expect(await eventsOf(foyer, () => withdraw(ada, app, 'email'))).toMatchObject([
      {
        type: 'app.scope_withdrawn',
        subject: { id: ada.id },
        data: { clientId: app.id, clientName: 'Wiki', scope: 'email' },
      },
    ]);
    await expectEmailGone(app, tokens);
    const { connection } = (await ada.get('/oauth/apps')).body.find(({ id }) => id === app.id);
    expect(connection.scopes).toEqual(['openid', 'profile', 'groups']);
    for (const [client, held] of untouched) {
      expect((await client.userinfo(held)).body).toHaveProperty('email');
    }
  });

  test.each([API, MCP])('withdraws scopes from the next JWT for %s', async (resource) => {
    const { ada, app } = await start();
    const tokens = await app.logIn(ada, { resource, scope: 'email read write' });
    for (const scope of ['write', 'email']) await withdraw(ada, app, scope);
    const claims = await app.verify((await app.refresh(tokens)).body.access_token, resource);
    expect([claims.scope, claims.email]).toEqual(['read', undefined]);

    await withdraw(ada, app, 'read');
    expect((await app.refresh(tokens)).body.error).toBe('invalid_grant');
  });

  test('who withdraws offline_access ends the logins that have it', async () => {
    const { ada, app } = await start();
    const [online, offline] = [await app.logIn(ada), await app.logIn(ada, OFFLINE)];
    expect((await withdraw(ada, app, 'offline_access')).status).toBe(204);
    expect([await app.isLive(online), await app.isLive(offline)]).toEqual([true, false]);
  });

  test('changes nothing by withdrawing openid, or a scope that the app lacks', async () => {
    const { foyer, ada, app } = await start();
    await app.logIn(ada);
    const stored = () => Promise.all(['oauthGrants', 'events'].map(foyer.rows));
    const before = await stored();
    expect([
      (await withdraw(ada, app, 'openid')).status,
      (await withdraw(ada, app, '')).status,
      (await withdraw(ada, app, 'write')).status,
      (await withdraw(ada, { id: 'nobody' }, 'email')).status,
    ]).toEqual([409, 400, 204, 204]);
    expect(await stored()).toEqual(before);
  });
});
