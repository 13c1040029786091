import { HOUR, MINUTE } from '../../src/server/shared/time.ts';
import { setUpApp } from '../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import {
  addPasskey,
  createPasskey,
  logInWith,
  signLogin,
  startAdding,
} from '../support/server/passkey.ts';
import { NEW_PASSWORD } from '../support/server/recovery.ts';

const finishAdding = (browser, credential) =>
  browser.post('/passkeys', { name: 'Key', credential });

async function start(settings) {
  const foyer = await startFoyer(settings);
  return { foyer, ada: await foyer.signUp('ada'), visitor: foyer.visitor() };
}

describe('adding a passkey', () => {
  test("asks for a discoverable key for PUBLIC_URL's host, and not one that exists", async () => {
    const { ada } = await start({ PUBLIC_URL: 'https://id.example.test/door' });
    const passkey = createPasskey();
    const credential = passkey.create((await startAdding(ada)).body, {
      origin: 'https://id.example.test',
    });
    expect((await finishAdding(ada, credential)).status).toBe(201);

    expect((await startAdding(ada)).body).toMatchObject({
      rp: { id: 'id.example.test', name: 'Foyer' },
      user: { name: 'ada' },
      attestation: 'none',
      authenticatorSelection: { residentKey: 'required' },
      excludeCredentials: [{ id: credential.id, transports: ['internal'] }],
    });
  });

  test('reports a bad name and a wrong password together, before the device is asked', async () => {
    const { ada } = await start();
    const refusal = await ada.post('/passkeys/options', { name: 'a\nb', current_password: 'no' });
    expect(Object.keys(problemsOf(refusal))).toEqual(['name', 'current_password']);
  });

  test.each([
    ['another origin', { origin: 'http://localhost:4000' }],
    ['another site', { rpId: 'other.test' }],
  ])('refuses a key made for %s', async (_, changes) => {
    const { foyer, ada } = await start();
    const credential = createPasskey().create((await startAdding(ada)).body, changes);
    expect((await finishAdding(ada, credential)).body.type).toBe('invalid_passkey');
    expect(await foyer.rows('passkeys')).toEqual([]);
  });

  test('refuses what is no credential with a 400', async () => {
    const { foyer, ada } = await start();
    const good = createPasskey().create((await startAdding(ada)).body);
    const changed = (response) => ({ ...good, response: { ...good.response, ...response } });
    for (const credential of [
      undefined,
      'text',
      { ...good, id: 'another' },
      changed({ attestationObject: '' }),
      changed({ attestationObject: 'bm90IGNib3I' }),
      changed({ clientDataJSON: '%%%' }),
      changed({ transports: ['\0'] }),
    ]) {
      expect((await finishAdding(ada, credential)).status).toBe(400);
    }
    expect(await foyer.rows('passkeys')).toEqual([]);
  });

  test('ignores an attestation that was not asked for', async () => {
    const { ada } = await start();
    const attestation = { fmt: 'packed', attStmt: new Map([['sig', new Uint8Array(3)]]) };
    const credential = createPasskey().create((await startAdding(ada)).body, attestation);
    expect((await finishAdding(ada, credential)).status).toBe(201);
  });

  test('a challenge stands for proof: once, for its session and its password', async () => {
    const { foyer, ada, visitor } = await start();
    const [used, kept] = [(await startAdding(ada)).body, (await startAdding(ada)).body];
    const refusalOf = async (browser, options) =>
      (await finishAdding(browser, createPasskey().create(options))).body.type;

    expect(await refusalOf(ada, used)).toBeUndefined();
    expect(await refusalOf(ada, used)).toBe('invalid_challenge');
    expect(await refusalOf(await foyer.logIn('ada'), kept)).toBe('invalid_challenge');
    const { challenge } = (await visitor.post('/login/passkey/options')).body;
    expect(await refusalOf(ada, { ...kept, challenge })).toBe('invalid_challenge');
    const change = { current_password: PASSWORD, plainPassword: twice(NEW_PASSWORD) };
    await ada.post(`/password/${ada.id}/change`, change);
    expect(await refusalOf(ada, kept)).toBe('invalid_challenge');
    expect(await foyer.rows('passkeys')).toHaveLength(1);
  });

  test("another user's credential id cannot be taken", async () => {
    const { foyer, ada, visitor } = await start();
    const passkey = await addPasskey(ada);
    const bob = await foyer.signUp('bob');
    const twin = createPasskey(passkey.id).create((await startAdding(bob)).body);

    expect((await finishAdding(bob, twin)).body.type).toBe('passkey_exists');
    await logInWith(visitor, passkey);
    expect(visitor.id).toBe(ada.id);
  });

  test('stops at twenty', async () => {
    const { foyer, ada } = await start();
    const early = (await startAdding(ada)).body;
    for (let n = 0; n < 20; n++) await addPasskey(ada);

    expect((await startAdding(ada)).body.type).toBe('too_many_passkeys');
    expect((await finishAdding(ada, createPasskey().create(early))).status).toBe(409);
    expect(await foyer.rows('passkeys')).toHaveLength(20);
  });
});

describe('logging in with a passkey', () => {
  test('starts an ordinary session, also after a restart and a new username', async () => {
    const { foyer, ada, visitor } = await start();
    const credential = await signLogin(visitor, await addPasskey(ada));
    await ada.patch(`/profile/${ada.id}`, { username: 'countess', current_password: PASSWORD });
    await foyer.restart();

    expect((await visitor.post('/login/passkey', { credential })).status).toBe(200);
    expect((await visitor.refresh()).status).toBe(200);
    expect(visitor.claims).toMatchObject({ sub: ada.id, username: 'countess' });
    expect((await ada.get('/passkeys')).body[0].lastUsedAt).toBeDefined();
    expect((await ada.get('/activity')).body[0]).toMatchObject({
      type: 'login_succeeded',
      detail: 'passkey',
    });
  });

  test('asking for challenges, or trying an unknown key, stores nothing', async () => {
    const { foyer, visitor } = await start();
    const stored = () => Promise.all(['spentChallenges', 'counters', 'events'].map(foyer.rows));
    const before = await stored();
    for (let n = 0; n < 5; n++) {
      expect((await logInWith(visitor, createPasskey())).body.type).toBe('bad_passkey');
    }
    expect(await stored()).toEqual(before);
  });

  test('one answer, sent five times at once, logs in once', async () => {
    const { foyer, ada, visitor } = await start();
    const credential = await signLogin(visitor, await addPasskey(ada));
    const send = () => foyer.visitor().post('/login/passkey', { credential });
    const replies = await Promise.all([1, 2, 3, 4, 5].map(send));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400, 400]);

    foyer.clock.advance(HOUR);
    await foyer.app.pruner.run();
    expect(await foyer.rows('spentChallenges')).toEqual([]);
    expect((await send()).body.type).toBe('invalid_challenge');
    expect(await foyer.rows('sessions')).toHaveLength(2);
  });

  test('refuses a challenge that is late, or whose time was changed', async () => {
    const { foyer, ada, visitor } = await start();
    const passkey = await addPasskey(ada);
    const options = (await visitor.post('/login/passkey/options')).body;
    const text = Buffer.from(options.challenge, 'base64url').toString();
    const prolonged = Buffer.from(`9${text}`).toString('base64url');
    foyer.clock.advance(15 * MINUTE);

    for (const challenge of [options.challenge, prolonged, '']) {
      const credential = passkey.get({ ...options, challenge });
      const { body } = await visitor.post('/login/passkey', { credential });
      expect(body.type).toBe('invalid_challenge');
    }
    expect(visitor.cookies).toEqual({});
  });

  test('refuses another origin, site, key or user handle, and tells the user', async () => {
    const { ada, visitor } = await start();
    const passkey = await addPasskey(ada);
    const good = await signLogin(visitor, passkey);
    for (const credential of [
      await signLogin(visitor, passkey, { origin: 'https://other.test' }),
      await signLogin(visitor, passkey, { rpId: 'other.test' }),
      await signLogin(visitor, createPasskey(passkey.id)),
      { ...good, response: { ...good.response, userHandle: 'Ym9i' } },
      { ...good, response: { ...good.response, authenticatorData: '' } },
    ]) {
      expect((await visitor.post('/login/passkey', { credential })).body.type).toBe('bad_passkey');
    }
    expect(visitor.cookies).toEqual({});
    expect((await ada.get('/activity')).body[0].type).toBe('login_failed');
  });

  test('a counter must rise once it is in use, also in a race', async () => {
    const { foyer, ada } = await start();
    const passkey = await addPasskey(ada);
    const at = async (counter) => (await logInWith(foyer.visitor(), passkey, { counter })).status;

    expect([await at(0), await at(0), await at(5), await at(5), await at(0)]).toEqual([
      200, 200, 200, 401, 401,
    ]);
    expect((await Promise.all([at(2 ** 32 - 1), at(2 ** 32 - 1)])).sort()).toEqual([200, 401]);
  });

  test('with user verification it needs no second step; without, it does', async () => {
    const { foyer, ada, visitor } = await start();
    const passkey = await addPasskey(ada);
    expect((await logInWith(foyer.visitor(), passkey, { verified: false })).status).toBe(200);
    const app = await setUpApp(foyer, ada);
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);

    const credential = await signLogin(visitor, passkey, { verified: false });
    const { type, challenge } = (await visitor.post('/login/passkey', { credential })).body;
    expect([type, visitor.cookies]).toEqual(['second_factor_required', {}]);
    expect((await visitor.post('/login/passkey', { credential })).status).toBe(400);
    await visitor.post('/login/second-factor', { challenge, code: app.nextCode() });
    expect((await visitor.get('/activity')).body[0].detail).toBe('passkey');
  });

  test('lets in neither a deactivated user nor one whose email must be confirmed', async () => {
    const { foyer, ada, visitor } = await start();
    const passkey = await addPasskey(ada);
    await foyer.restart({ EMAIL_VERIFICATION: 'required' });
    expect((await logInWith(visitor, passkey)).body.type).toBe('email_not_verified');

    await foyer.db.updateTable('users').set({ enabled: false, emailVerified: true }).execute();
    expect((await logInWith(visitor, passkey)).status).toBe(401);
    expect(visitor.cookies).toEqual({});
  });
});
