import { setTimeout as sleep } from 'node:timers/promises';
import {
  endSessions,
  grantRole,
  revokeRole,
  setEnabled,
} from '../../../src/server/features/admin/admin.service.ts';
import {
  replacePassword,
  resetSecondFactor,
} from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { removeClient } from '../../../src/server/features/oauth/clients/clients.service.ts';
import { DAY } from '../../../src/server/shared/time.ts';
import { addMember, createAccount } from '../../support/server/accounts.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, twice } from '../../support/server/client.ts';
import {
  addApp,
  answer,
  registerApp,
  startWithApp,
  waitingAt,
} from '../../support/server/oauth.ts';
import { NEW_PASSWORD, resetPassword } from '../../support/server/recovery.ts';

const OFFLINE = { scope: 'openid offline_access' };

/** Ada has logged in to the app three times: twice in one browser, and once in another. */
async function startLoggedIn(settings) {
  const { foyer, ada, app } = await startWithApp({}, settings);
  const phone = await foyer.logIn('ada');
  const tokens = {
    here: await app.logIn(ada),
    offline: await app.logIn(ada, OFFLINE),
    phone: await app.logIn(phone),
  };
  async function live() {
    const names = [];
    for (const name in tokens) if (await app.isLive(tokens[name])) names.push(name);
    return names;
  }
  return { foyer, ada, phone, app, tokens, live };
}

const byOperator =
  (act, ...more) =>
  ({ foyer, ada }) =>
    act(foyer.context, COMMAND_LINE, ada.id, ...more);

test.each([
  ['a logout', ({ ada }) => ada.post('/logout')],
  [
    'ending it from another device',
    ({ ada, phone }) => phone.delete(`/sessions/${ada.claims.sid}`),
  ],
  ['logging out everywhere else', ({ phone }) => phone.delete('/sessions')],
])("%s ends one session's tokens, unless they are offline", async (_name, end) => {
  const scene = await startLoggedIn();
  await end(scene);
  expect(await scene.live()).toEqual(['offline', 'phone']);
  expect((await scene.app.authorize(scene.ada, { prompt: 'none' })).query.error).toBe(
    'login_required',
  );
});

test('a session that expires ends its tokens before it is pruned', async () => {
  const { foyer, app, tokens } = await startLoggedIn();
  foyer.clock.advance(30 * DAY);
  expect([
    (await app.refresh(tokens.here)).status,
    (await app.refresh(tokens.offline)).status,
  ]).toEqual([400, 200]);
});

test.each([
  ['a password reset', ({ foyer }) => resetPassword(foyer, 'ada')],
  ['a password that the operator sets', byOperator(replacePassword, NEW_PASSWORD)],
  ['an operator who ends the sessions', byOperator(endSessions)],
  [
    'a reset of the second factor',
    (scene) => setUpApp(scene.foyer, scene.ada).then(() => byOperator(resetSecondFactor)(scene)),
  ],
  [
    'a deactivation, even one that is undone,',
    (scene) => byOperator(setEnabled, false)(scene).then(() => byOperator(setEnabled, true)(scene)),
  ],
  [
    'a deletion',
    ({ ada }) => ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD }),
  ],
  ['revoking the app', ({ ada, app }) => ada.delete(`/oauth/apps/${app.id}/connection`)],
])("%s ends all of the user's tokens and codes, and nobody else's", async (_name, end) => {
  const scene = await startLoggedIn();
  const { foyer, ada, app } = scene;
  const bobs = await app.logIn(await foyer.signUp('bob'), OFFLINE);
  const code = await app.codeFor(ada, OFFLINE);
  await end(scene);

  expect([await scene.live(), (await app.exchange(code)).status]).toEqual([[], 400]);
  expect(await app.isLive(bobs)).toBe(true);
});

test('a change of password keeps only the tokens of the session that made it', async () => {
  const { ada, live } = await startLoggedIn();
  await ada.post(`/password/${ada.id}/change`, {
    current_password: PASSWORD,
    plainPassword: twice(NEW_PASSWORD),
  });
  expect(await live()).toEqual(['here']);
});

test('no offline grant slips past a deactivation that happens at the same time', async () => {
  const scene = await startWithApp();
  const requests = Array.from({ length: 10 }, () => scene.app.authorize(scene.ada, OFFLINE));
  await Promise.race(requests);
  await Promise.all([byOperator(setEnabled, false)(scene), ...requests]);
  expect(await scene.foyer.rows('oauthGrants')).toEqual([]);
});

test("another user's login in the same browser is who the app gets next, and ends the first one's tokens", async () => {
  const { foyer, ada, app, live } = await startLoggedIn();
  const { id } = await foyer.signUp('bob');
  await ada.logIn('bob');
  expect((await app.verify((await app.logIn(ada)).id_token)).sub).toBe(id);
  expect(await live()).toEqual(['offline', 'phone']);
});

test('a logout that races an app login always holds', async () => {
  const { foyer, app } = await startWithApp({}, { RATE_LIMITS: 'off' });
  for (let round = 0; round < 8; round++) {
    const browser = await foyer.logIn('ada');
    const { sid } = browser.claims;
    const [{ url }, logout] = await Promise.all([
      app.authorize(browser),
      sleep(round * 2).then(() => browser.post('/logout')),
    ]);
    expect([logout.status, url.pathname]).toEqual([
      204,
      expect.stringMatching(/^.(callback|login|authorize.[\w-]{20,})$/),
    ]);
    expect((await foyer.rows('oauthGrants')).filter(({ sessionId }) => sessionId === sid)).toEqual(
      [],
    );
  }
}, 30_000);

test('a browser whose logout could not be sent gets into no app, until it logs in again', async () => {
  const { foyer, ada, app } = await startWithApp();
  const isLetIn = async () => Boolean((await app.authorize(ada)).query.code);
  ada.cookies.foyer_logout = `${foyer.config.publicUrl}/another`;
  expect(await isLetIn()).toBe(true);

  for (const path of ['/login', '/logout']) {
    ada.cookies.foyer_logout = foyer.config.publicUrl;
    expect([await isLetIn(), (await ada.refresh()).status]).toEqual([false, 401]);
    await ada.post(path, { username: 'ada', password: PASSWORD });
    expect([ada.cookies.foyer_logout, await isLetIn()]).toEqual([undefined, path === '/login']);
  }
});

test('a second factor shows in amr', async () => {
  const { foyer, ada, app } = await startWithApp();
  const { recoveryCodes } = await setUpApp(foyer, ada);
  const browser = foyer.visitor();
  await (
    await reachSecondStep(browser, 'ada')
  )(recoveryCodes[0]);
  expect((await app.verify((await app.logIn(browser)).id_token)).amr).toEqual([
    'pwd',
    'otp',
    'mfa',
  ]);
});

describe('a client that is limited', () => {
  test('to a role refuses others, and whoever loses the role', async () => {
    const scene = await startWithApp({ role: 'ROLE_STAFF' });
    const { foyer, ada, app } = scene;
    const waiting = await app.authorize(ada);
    expect((await ada.get(waitingAt(waiting))).body.needs).toBe('access');
    expect((await ada.post(waitingAt(waiting), { allow: true })).status).toBe(409);
    expect((await answer(foyer, ada, waiting, false)).query).toMatchObject({
      error: 'access_denied',
      state: 'some state',
    });
    expect((await app.authorize(ada, { prompt: 'none' })).query.error).toBe('access_denied');
    expect([await foyer.rows('oauthGrants'), (await ada.get('/oauth/apps')).body]).toEqual([
      [],
      [],
    ]);

    await byOperator(grantRole, 'ROLE_STAFF')(scene);
    const [tokens, { query }] = [await app.logIn(ada, OFFLINE), await app.authorize(ada)];
    expect(await app.isLive(tokens)).toBe(true);
    await byOperator(revokeRole, 'ROLE_STAFF')(scene);
    expect([await app.isLive(tokens), (await app.exchange(query.code)).status]).toEqual([
      false,
      400,
    ]);
  });

  test('to an account serves its members, and nobody once it is deleted', async () => {
    const { foyer, ada } = await startWithApp();
    const [bob, account] = [await foyer.signUp('bob'), await createAccount(ada)];
    const app = await addApp(foyer, { account: account.split('/').at(-1) });
    const errorFor = async (user) => (await app.authorize(user, { prompt: 'none' })).query.error;
    expect([await errorFor(ada), await errorFor(bob)]).toEqual([undefined, 'access_denied']);

    await addMember(foyer, ada, account, bob);
    const tokens = await app.logIn(bob);
    await ada.delete(account);
    expect([await errorFor(ada), await app.isLive(tokens)]).toEqual(['access_denied', false]);
  });
});

test('a removed client has no working token', async () => {
  const { foyer, app, tokens } = await startLoggedIn();
  await removeClient(foyer.context, COMMAND_LINE, app.id);
  expect([
    (await app.userinfo(tokens.offline)).status,
    (await app.refresh(tokens.offline)).status,
  ]).toEqual([401, 401]);
});

test('users see the apps that they may open or have used, also in their export', async () => {
  const { foyer, ada, app } = await startWithApp({}, { OAUTH_REGISTRATION: 'open' });
  await addApp(foyer, { name: 'Terminal', public: true, redirectUris: ['http://127.0.0.1/done'] });
  await registerApp(foyer, { client_name: 'Never used' });
  const agent = await registerApp(foyer);
  await agent.logIn(ada, OFFLINE);

  const times = { createdAt: expect.any(String), lastUsedAt: expect.any(String) };
  const connection = { scopes: ['openid', 'offline_access'], resources: [], ...times };
  const used = { id: agent.id, name: 'Agent', selfRegistered: true, connection };
  const open = { id: app.id, name: 'Wiki', selfRegistered: false, url: 'https://app.example.test' };
  expect((await ada.get('/oauth/apps')).body).toEqual([used, open]);
  expect((await ada.get(`/profile/${ada.id}/export`)).body.apps).toEqual([used]);
  expect((await (await foyer.signUp('bob')).get('/oauth/apps')).body).toEqual([open]);
});
