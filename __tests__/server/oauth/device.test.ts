import { MINUTE } from '../../../src/server/shared/time.ts';
import { problemsOf } from '../../support/server/client.ts';
import { DEVICE_CODE, startWithApp } from '../../support/server/oauth.ts';

async function start(client, form = { scope: 'openid email' }, settings = {}) {
  const scene = await startWithApp(
    { name: 'TV', public: true, redirectUris: [], ...client },
    settings,
  );
  const { body: device } = await scene.app.post('/oauth/device', form, {
    remoteAddress: '198.51.100.7',
  });
  const poll = () =>
    scene.app.post('/oauth/token', { grant_type: DEVICE_CODE, device_code: device.device_code });
  const decide = (user, allow) =>
    user.post('/oauth/device/decision', { code: device.user_code, allow });
  return { ...scene, device, poll, decide };
}

test('a device gets its tokens once the user has allowed it, and only once', async () => {
  const { ada, app, device, poll, decide } = await start();
  expect(device.verification_uri_complete).toBe(
    `http://localhost:3000/device?user_code=${device.user_code}`,
  );
  const typed = ` ${device.user_code.toLowerCase().replace('-', ' ')}`;
  expect((await ada.post('/oauth/device', { code: typed })).body).toEqual({
    app: { name: 'TV', selfRegistered: false, scopes: ['openid', 'email'], resources: [] },
    code: device.user_code,
    address: '198.51.100.7',
    needs: 'consent',
  });
  expect((await poll()).body.error).toBe('authorization_pending');

  expect((await decide(ada, true)).status).toBe(204);
  const { body: tokens } = await poll();
  expect(await app.verify(tokens.id_token)).toMatchObject({
    sub: ada.id,
    email: 'ada@example.test',
    amr: expect.arrayContaining(['pwd']),
  });
  expect(await app.isLive(tokens)).toBe(true);
  expect((await poll()).body.error).toBe('invalid_grant');
});

test('a device with offline_access gets JWTs for its resource after a logout', async () => {
  const resource = 'https://api.example.test';
  const form = { scope: 'read offline_access', resource };
  const { ada, app, poll, decide } = await start({}, form, {
    OAUTH_RESOURCES: `${resource} read write`,
  });
  await decide(ada, true);
  await ada.post('/logout');
  const { body } = await app.refresh((await poll()).body);
  expect(await app.verify(body.access_token, resource)).toMatchObject({
    sub: ada.id,
    scope: 'read',
  });
});

test('a device learns that it was denied, and that its code has expired', async () => {
  const denied = await start();
  await denied.decide(denied.ada, false);
  expect((await denied.decide(denied.ada, true)).status).toBe(400);
  expect((await denied.poll()).body.error).toBe('access_denied');

  const { foyer, ada, poll, decide } = await start();
  foyer.clock.advance(10 * MINUTE);
  expect([(await decide(ada, true)).status, (await poll()).body.error]).toEqual([
    400,
    'expired_token',
  ]);
});

test('of two users who allow one device at once, one succeeds', async () => {
  const { foyer, ada, decide } = await start();
  const bob = await foyer.signUp('bob');
  const replies = await Promise.all([decide(ada, true), decide(bob, true)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 400]);
  expect(await foyer.rows('oauthGrants')).toHaveLength(1);
});

test("a user who lacks the client's role cannot allow it", async () => {
  const { ada, device, poll, decide } = await start({ role: 'ROLE_STAFF' });
  expect((await ada.post('/oauth/device', { code: device.user_code })).body.needs).toBe('access');
  expect((await decide(ada, true)).status).toBe(403);
  expect((await poll()).body.error).toBe('authorization_pending');
});

test('guessing user codes is rate-limited', async () => {
  const { ada, poll, decide } = await start();
  for (let guess = 0; guess < 10; guess++) {
    const reply = await ada.post('/oauth/device', { code: 'AAAA-AAAA' });
    expect(Object.keys(problemsOf(reply))).toEqual(['code']);
  }
  expect([(await decide(ada, true)).status, (await poll()).body.error]).toEqual([
    429,
    'authorization_pending',
  ]);
});

test('a client that was not given the device flow cannot start it', async () => {
  const { app } = await startWithApp({ grantTypes: ['authorization_code'] });
  expect((await app.post('/oauth/device')).status).toBe(400);
});
