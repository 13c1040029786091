import { text } from 'node:stream/consumers';
import { logoutQueueOf } from '../../../src/server/features/oauth/activation.ts';
import { HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { addApp, CALLBACK, open, registerApp, startWithApp } from '../../support/server/oauth.ts';
import { listen } from '../../support/services/loopback.ts';

describe("an app's logout request", () => {
  const BYE = 'https://app.example.test/bye?lang=en';
  const start = (settings) => startWithApp({ postLogoutRedirectUris: [BYE] }, settings);
  const read = (browser, { url }) => browser.get(`/oauth/logout${url.search}`);

  test('needs no confirmation if its hint is of this session, and otherwise does', async () => {
    const { foyer, ada, app } = await start();
    const { id_token: id_token_hint } = await app.logIn(ada);
    const params = { post_logout_redirect_uri: BYE, state: 'a&b' };
    const hinted = await app.endSession(ada, { ...params, id_token_hint });
    const expected = { appName: 'Wiki', location: `${BYE}&state=a%26b` };

    expect(hinted.url.pathname).toBe('/end-session');
    expect((await read(ada, hinted)).body).toEqual({ ...expected, needsConfirmation: false });
    for (const [browser, request] of [
      [await foyer.logIn('ada'), hinted],
      [await foyer.signUp('bob'), hinted],
      [ada, await app.endSession(ada, { ...params, client_id: app.id })],
    ]) {
      expect((await read(browser, request)).body).toEqual({ ...expected, needsConfirmation: true });
    }
    expect(await foyer.rows('sessions')).toHaveLength(3);
  });

  test('may be a POST, and returns a visitor at once', async () => {
    const { foyer, app } = await start();
    const form = { client_id: app.id, post_logout_redirect_uri: BYE };
    expect((await open(foyer, foyer.visitor(), '/oauth/logout', { form })).url.href).toBe(BYE);
  });

  test('returns only to a URI that the operator has registered', async () => {
    const { foyer, ada, app } = await start({ OAUTH_REGISTRATION: 'open' });
    const [plain, stranger] = [await addApp(foyer), await registerApp(foyer)];
    const returnFor = async (client_id) =>
      (await app.endSession(foyer.visitor(), { client_id, post_logout_redirect_uri: CALLBACK })).url
        .href;
    const errorPage =
      'http://localhost:3000/authorize/error?error=invalid_post_logout_redirect_uri';

    expect(await returnFor(plain.id)).toBe(CALLBACK);
    expect([await returnFor(app.id), await returnFor(stranger.id)]).toEqual([errorPage, errorPage]);
    const nameless = await app.endSession(ada, { post_logout_redirect_uri: BYE });
    expect((await read(ada, nameless)).body).toEqual({ needsConfirmation: true });
  });

  test('cannot be forged, and expires', async () => {
    const { foyer, ada, app } = await start();
    const request = await app.endSession(ada, {});
    expect((await ada.get(`/oauth/logout${request.url.search.replace('=', '=AAAA')}`)).status).toBe(
      404,
    );
    const forged = await app.endSession(ada, {
      id_token_hint: ada.token,
      post_logout_redirect_uri: BYE,
    });
    expect((await read(ada, forged)).body).toEqual({ needsConfirmation: true });
    foyer.clock.advance(HOUR);
    expect((await read(ada, request)).body.type).toBe('request_expired');
  });
});

describe('back-channel logout', () => {
  /** The app listens on loopback, which the library by itself refuses to call. */
  async function start(settings) {
    const receiver = { status: 200, tokens: [] };
    const { url, close } = await listen(async (request, response) => {
      receiver.tokens.push(new URLSearchParams(await text(request)).get('logout_token'));
      response.writeHead(receiver.status).end();
    });
    onCleanUp(close);
    const { foyer, ada, app } = await startWithApp({ backchannelLogoutUri: url }, settings);
    const { sub, sid } = await app.verify((await app.logIn(ada)).id_token);
    async function heard() {
      await foyer.app.pruner.run();
      await logoutQueueOf(foyer.context).run();
      return Promise.all(receiver.tokens.map((token) => app.verify(token)));
    }
    const events = { 'http://schemas.openid.net/event/backchannel-logout': {} };
    return {
      foyer,
      ada,
      app,
      receiver,
      heard,
      logout: expect.objectContaining({ sub, sid, events }),
    };
  }

  test.each([
    ['a logout', ({ ada }) => ada.post('/logout')],
    [
      'a deletion',
      ({ ada }) => ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD }),
    ],
    ['revoking the app', ({ ada, app }) => ada.delete(`/oauth/apps/${app.id}/connection`)],
    [
      "another user's login in that browser",
      ({ foyer, ada }) => foyer.signUp('bob').then(() => ada.logIn('bob')),
    ],
    ['a login past the limit of sessions', ({ foyer }) => foyer.logIn('ada')],
  ])('tells the app of %s', async (_name, end) => {
    const scene = await start({ MAX_SESSIONS_PER_USER: '1' });
    expect(await scene.heard()).toEqual([]);
    await end(scene);
    expect(await scene.heard()).toEqual([scene.logout]);
    expect(await scene.foyer.rows('oauthLogins')).toEqual([]);
  });

  test.each(['SESSION_TTL', 'SESSION_IDLE_TIMEOUT'])(
    'tells the app when %s ends the session',
    async (name) => {
      const { foyer, heard, logout } = await start({ [name]: '60' });
      expect(await heard()).toEqual([]);
      foyer.clock.advance(MINUTE);
      expect(await heard()).toEqual([logout]);
    },
  );

  test('waits for the logout after a second login in one browser', async () => {
    const { ada, heard, logout } = await start();
    await ada.logIn('ada');
    expect(await heard()).toEqual([]);
    await ada.post('/logout');
    expect(await heard()).toEqual([logout]);
  });

  test('is tried again, also after a restart, and holds no logout up', async () => {
    const { foyer, ada, receiver, heard, logout } = await start();
    receiver.status = 503;
    expect((await ada.post('/logout')).status).toBe(204);
    expect(await heard()).toContainEqual(logout);

    await foyer.restart();
    Object.assign(receiver, { status: 200, tokens: [] });
    foyer.clock.advance(MINUTE);
    expect(await heard()).toEqual([logout]);
    expect(await foyer.rows('oauthLogins')).toEqual([]);
  });

  test('is given up once the app refuses it', async () => {
    const { foyer, ada, receiver, heard } = await start();
    receiver.status = 400;
    await ada.post('/logout');
    expect([(await heard()).length, await foyer.rows('oauthLogins')]).toEqual([1, []]);
    expect(foyer.logs.map(({ msg }) => msg)).toContain(
      'A back-channel logout failed, and was given up',
    );
  });
});
