import { decodeJwt } from 'jose';
import { loadConfig } from '../../src/server/shared/config/config.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/server/shared/time.ts';
import { PASSWORD } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { startWithApp } from '../support/server/oauth.ts';
import { eventually } from '../support/server/process.ts';

/** An empty value is the default. Tokens last a day, so that only their session can end them. */
const limits = (SESSION_TTL = '', SESSION_IDLE_TIMEOUT = '') => ({
  SESSION_TTL,
  SESSION_IDLE_TIMEOUT,
  ACCESS_TOKEN_TTL: '86400',
});

const USES = {
  'a call with the token': (browser) => browser.profile(),
  'a refresh': (browser) => browser.refresh(),
  'forward-auth with the cookie': (browser) =>
    browser.get('/forward-auth', { authorization: undefined }),
};

/** Fails if the ways of using a session disagree. */
async function isLive(browser) {
  const statuses = new Set();
  for (const use of Object.values(USES)) statuses.add((await use(browser)).status);
  expect([[200], [401]]).toContainEqual([...statuses]);
  return statuses.has(200);
}

const maxAgeOf = ({ headers }) =>
  Number(/foyer_session=[^;]*; Max-Age=(\d+)/.exec(String(headers['set-cookie']))[1]);

describe('SESSION_TTL', () => {
  test('ends a session at that age, however much it is used', async () => {
    const { foyer, ada, app } = await startWithApp({}, limits('150', '60'));
    const tokens = await app.logIn(ada);
    for (let round = 0; round < 3; round++) {
      foyer.clock.advance(40 * SECOND);
      expect(await isLive(ada)).toBe(true);
    }
    expect(await app.isLive(tokens)).toBe(true);
    foyer.clock.advance(30 * SECOND);
    expect([await isLive(ada), await app.isLive(tokens)]).toEqual([false, false]);
  });

  test('is outlived by neither the cookie nor a token', async () => {
    const resource = 'https://api.example.test';
    const settings = { ...limits('600'), OAUTH_RESOURCES: resource };
    const { foyer, ada, app } = await startWithApp({}, settings);
    expect(maxAgeOf(await ada.logIn('ada'))).toBe(600);
    const [{ expiresAt }] = await foyer.rows('sessions');
    const end = Math.floor(expiresAt / SECOND);
    expect(ada.claims.exp).toBe(end);
    expect(decodeJwt((await app.logIn(ada, { resource })).access_token).exp).toBe(end);
    const offline = await app.logIn(ada, { resource, scope: 'openid offline_access' });
    expect(decodeJwt(offline.access_token).exp).toBeGreaterThan(end);

    foyer.clock.advance(5 * MINUTE);
    expect((await ada.refresh()).status).toBe(200);
    expect(ada.claims.exp).toBe(end);
  });

  test('may be longer than the default', async () => {
    const foyer = await startFoyer(limits(String(90 * 86400)));
    const ada = await foyer.signUp('ada');
    expect(maxAgeOf(await ada.logIn('ada'))).toBe(90 * 86400);
    foyer.clock.advance(89 * DAY);
    expect((await ada.refresh()).status).toBe(200);
  });

  test('does not shorten a cookie that also holds the session of another Foyer', async () => {
    const foyer = await startFoyer(limits('600'));
    const ada = await foyer.signUp('ada');
    ada.cookies.foyer_session = 'x'.repeat(43);
    const login = await ada.post('/login', { username: 'ada', password: PASSWORD });
    expect([maxAgeOf(login), maxAgeOf(await ada.post('/logout'))]).toEqual([2592000, 2592000]);
  });
});

describe('SESSION_IDLE_TIMEOUT', () => {
  test('ends an unused session everywhere, and for good', async () => {
    const { foyer, ada, app } = await startWithApp({}, limits('', '1800'));
    const tokens = await app.logIn(ada);
    foyer.clock.advance(20 * MINUTE);
    const phone = await foyer.logIn('ada');
    // An app renews its tokens whether or not anybody is there, so this is no activity.
    expect(await app.isLive(tokens)).toBe(true);
    foyer.clock.advance(10 * MINUTE);

    expect([await isLive(ada), await app.isLive(tokens)]).toEqual([false, false]);
    expect((await phone.get('/sessions')).body).toMatchObject([{ current: true }]);
    await foyer.restart(limits());
    expect([await isLive(ada), await isLive(phone)]).toEqual([false, true]);
    await foyer.app.pruner.run();
    expect(await foyer.rows('sessions')).toMatchObject([{ id: phone.claims.sid }]);
  });

  test.each(Object.entries(USES))('starts again with %s', async (_name, use) => {
    const foyer = await startFoyer(limits('', '30'));
    const ada = await foyer.signUp('ada');
    for (let round = 0; round < 4; round++) {
      foyer.clock.advance(15 * SECOND);
      expect((await use(ada)).status).toBe(200);
    }
    foyer.clock.advance(30 * SECOND);
    expect(await isLive(ada)).toBe(false);
  });

  test('if long, costs a write once a minute', async () => {
    const foyer = await startFoyer(limits('', '3600'));
    const ada = await foyer.signUp('ada');
    const [first] = await foyer.rows('sessions');
    foyer.clock.advance(30 * SECOND);
    await ada.profile();
    expect(await foyer.rows('sessions')).toEqual([first]);

    foyer.clock.advance(40 * MINUTE);
    await ada.profile();
    await eventually(async () => (await foyer.rows('sessions'))[0].expiresAt > first.expiresAt);
    foyer.clock.advance(40 * MINUTE);
    expect(await isLive(ada)).toBe(true);
  });

  test('if unset, a call with a token writes nothing, and a session may idle for weeks', async () => {
    const foyer = await startFoyer(limits());
    const ada = await foyer.signUp('ada');
    const before = await foyer.rows('sessions');
    foyer.clock.advance(HOUR);
    expect((await ada.profile()).status).toBe(200);
    expect(await foyer.rows('sessions')).toEqual(before);
    foyer.clock.advance(29 * DAY);
    expect((await ada.refresh()).status).toBe(200);
  });
});

describe.each(['SESSION_TTL', 'SESSION_IDLE_TIMEOUT'])('a lower %s', (name) => {
  test('holds for the sessions that exist', async () => {
    const foyer = await startFoyer(limits());
    const old = await foyer.signUp('ada');
    foyer.clock.advance(2 * HOUR);
    const [recent, forgotten] = [await foyer.logIn('ada'), await foyer.logIn('ada')];
    await foyer.restart({ [name]: '3600' });
    expect([await isLive(old), await isLive(recent)]).toEqual([false, true]);
    foyer.clock.advance(HOUR);
    expect(await isLive(forgotten)).toBe(false);
  });

  test('reaches any number of sessions that another instance has started since', async () => {
    const foyer = await startFoyer({ ...limits(), [name]: '3600' });
    await foyer.signUp('ada');
    const [row] = await foyer.rows('sessions');
    const expiresAt = row.expiresAt + DAY;
    const copy = (_, n) => ({ ...row, id: `s${n}`, secretHash: `h${n}`, expiresAt });
    await foyer.db
      .insertInto('sessions')
      .values(Array.from({ length: 1500 }, copy))
      .execute();
    await foyer.app.pruner.run();
    const expiries = (await foyer.rows('sessions')).map((session) => session.expiresAt);
    expect(expiries).toEqual(Array(1501).fill(row.expiresAt));
  });

  test.each(['0', '-5', '30m', '1.5', '34560001'])('cannot be %s', (value) => {
    expect(() => loadConfig({ [name]: value })).toThrow(`${name} must be a whole number from 1 to`);
  });
});

test.each([
  [limits(), undefined],
  [limits('86400'), 'A session ends 1 day after you log in.'],
  [
    limits('43200', '90'),
    'A session ends after 90 seconds of inactivity, or 12 hours after you log in.',
  ],
])('the pages are told of the limits %j', async (settings, notice) => {
  const foyer = await startFoyer(settings);
  expect((await foyer.visitor().get('/settings')).body.sessionNotice).toBe(notice);
});
