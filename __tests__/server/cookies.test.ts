import { describe, expect, test } from '@jest/globals';
import { PASSWORD } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';

const userOf = async (client) =>
  (await client.refresh()).status === 200 ? client.claims.username : undefined;

describe.each([
  ['ports', 'http://localhost:3000', 'http://localhost:4000'],
  ['paths', 'https://example.test/a', 'https://example.test/b'],
])('two Foyers on two %s', (_, ...urls) => {
  /** Ada is logged in to the first and Bob to the second, in one browser. */
  async function start() {
    const first = await startFoyer({ PUBLIC_URL: urls[0], EMAIL_VERIFICATION: 'off' });
    const second = await startFoyer({ PUBLIC_URL: urls[1], EMAIL_VERIFICATION: 'off' });
    await second.signUp('bob');
    const atFirst = await first.signUp('ada');
    const atSecond = Object.assign(second.visitor(), { cookies: atFirst.cookies });
    await atSecond.logIn('bob');
    const users = async () => [await userOf(atFirst), await userOf(atSecond)];
    return { first, second, atFirst, atSecond, users };
  }

  test('keep a session each, through logins and logouts at the other', async () => {
    const { atFirst, atSecond, users } = await start();
    expect(await users()).toEqual(['ada', 'bob']);
    await atFirst.logIn('ada');
    expect(await users()).toEqual(['ada', 'bob']);
    await atSecond.post('/logout');
    expect(await users()).toEqual(['ada', undefined]);
    await atSecond.post('/logout');
    expect(await users()).toEqual(['ada', undefined]);
    await atFirst.post('/logout');
    expect(Object.keys(atFirst.cookies).join()).not.toContain('session');
  });

  test('keep the session at one when the user of the other is deleted', async () => {
    const { atFirst, users } = await start();
    const proof = { current_password: PASSWORD };
    expect((await atFirst.post(`/profile/${atFirst.id}/delete`, proof)).status).toBe(204);
    expect(await users()).toEqual([undefined, 'bob']);
  });

  test("do not crowd out the other's session with dead ones", async () => {
    const { second, atSecond, users } = await start();
    for (let n = 0; n < 12; n++) {
      await second.db.deleteFrom('sessions').execute();
      await atSecond.logIn('bob');
    }
    expect(await users()).toEqual(['ada', 'bob']);
  });

  test("do not bring back a user whom another's login has replaced", async () => {
    const { first, atFirst, users } = await start();
    await first.signUp('cyd');
    await atFirst.logIn('cyd');
    await atFirst.delete(`/sessions/${atFirst.claims.sid}`);
    expect(await users()).toEqual([undefined, 'bob']);
  });
});

describe('several session cookies of one name', () => {
  /** A request with the cookies of these clients, in this order, and with no token. */
  function sending(foyer, ...clients) {
    const cookie = clients.map(({ cookies }) => `foyer_session=${cookies.foyer_session}`);
    return (method, path, payload) =>
      foyer.app.inject({
        method,
        url: `/api${path}`,
        payload,
        headers: { cookie: cookie.join('; ') },
      });
  }
  const DEAD = { cookies: { foyer_session: 'x'.repeat(43) } };

  test('the live one counts at a refresh and at forward-auth, wherever it stands', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    for (const send of [sending(foyer, DEAD, ada), sending(foyer, ada, DEAD)]) {
      expect((await send('POST', '/token/refresh')).statusCode).toBe(200);
      expect((await send('GET', '/forward-auth')).headers['remote-user']).toBe(ada.id);
    }
  });

  test('of two live ones the newer counts, and a logout ends both', async () => {
    const foyer = await startFoyer();
    const [ada, bob] = [await foyer.signUp('ada'), await foyer.signUp('bob')];
    for (const send of [sending(foyer, ada, bob), sending(foyer, bob, ada)]) {
      expect((await send('GET', '/forward-auth')).headers['remote-user']).toBe(bob.id);
    }
    await sending(foyer, DEAD, ada, bob)('POST', '/logout');
    expect(await foyer.rows('sessions')).toEqual([]);
  });

  test('a login replaces the live one', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    await sending(foyer, DEAD, ada)('POST', '/login', { username: 'ada', password: PASSWORD });
    expect(await foyer.rows('sessions')).toHaveLength(1);
    expect(await userOf(ada)).toBeUndefined();
  });
});
