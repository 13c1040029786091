import { grantRole, setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { completeLogin } from '../../../src/server/features/auth/login.ts';
import { issueSetupLink } from '../../../src/server/features/setup/setup-links.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { transact } from '../../../src/server/shared/context.ts';
import { MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount, invite } from '../../support/server/accounts.ts';
import { appWith, reachSecondStep } from '../../support/server/authenticator-app.ts';
import { problemsOf, signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { createPasskey } from '../../support/server/passkey.ts';
import { addProvider, outcome } from '../../support/server/providers.ts';
import { followLink, NEW_PASSWORD, resetPassword } from '../../support/server/recovery.ts';
import {
  factorData,
  REQUIRED,
  SETUP_REQUIRED,
  setUpAppAtLogin,
  setUpPasskeyAtLogin,
  signUpToSetup,
} from '../../support/server/second-factor.ts';
import { freshStorage } from '../../support/server/storage.ts';

const EXPIRED = [401, 'invalid_challenge'];

async function expectNoAccess(browser) {
  expect([browser.token, browser.cookies.foyer_session]).toEqual([undefined, undefined]);
  expect((await browser.get('/forward-auth')).status).toBe(401);
}

describe('REQUIRE_SECOND_FACTOR', () => {
  test.each(['on', 'admin', 'all,ROLE_ADMIN', 'ROLE_ADMIN ROLE_EDITOR', ','])(
    'refuses %j',
    async (value) => {
      const env = { ...(await freshStorage()), REQUIRE_SECOND_FACTOR: value };
      expect(() => loadConfig(env)).toThrow('REQUIRE_SECOND_FACTOR must be off, all, or a comma');
    },
  );

  test('covers the listed roles and those that include them, and nobody else', async () => {
    const foyer = await startFoyer({ REQUIRE_SECOND_FACTOR: 'ROLE_ADMIN, ROLE_EDITOR' });
    const roles = { ada: 'ROLE_SUPER_ADMIN', bob: 'ROLE_EDITOR', cyd: 'ROLE_READER' };
    const types = [];
    for (const [name, role] of Object.entries(roles)) {
      await grantRole(foyer.context, COMMAND_LINE, (await foyer.signUp(name)).id, role);
      types.push((await foyer.visitor().logIn(name)).body.type);
    }
    expect(types).toEqual([SETUP_REQUIRED, SETUP_REQUIRED, undefined]);
  });
});

describe('a user with no second factor gets no session before set-up', () => {
  const WAYS = {
    'a sign-up': ({ browser }) => browser.post('/register', signUpForm('bob')),
    'a password': ({ browser }) => browser.logIn('ada'),
    async 'a password reset'({ foyer, browser }) {
      await resetPassword(foyer, 'ada');
      return browser.logIn('ada', NEW_PASSWORD);
    },
    'a sign-up through a provider': ({ acme, browser }) => acme.register(browser, 'bob'),
    async 'a provider'({ foyer, acme, browser }) {
      await acme.register(foyer.visitor(), 'bob');
      return acme.logIn(browser, 'bob');
    },
    async 'an invitation'({ foyer, browser }) {
      const invitation = await foyer.tokenSentTo('cyd@example.test');
      return browser.post('/register', signUpForm('cyd', { invitation }));
    },
  };

  test.each(Object.keys(WAYS))('by %s', async (way) => {
    const acme = await addProvider('oidc');
    const foyer = await startFoyer(acme.settings());
    const ada = await foyer.signUp('ada');
    await invite(foyer, ada, await createAccount(ada), 'cyd@example.test');
    await foyer.restart(REQUIRED);

    const browser = foyer.visitor();
    const { status, body } = await WAYS[way]({ foyer, acme, browser });
    expect([status, body.type]).toEqual([body.msg ? 201 : 401, SETUP_REQUIRED]);
    await expectNoAccess(browser);
    expect((await foyer.rows('sessions')).filter(({ userId }) => userId !== ada.id)).toEqual([]);

    await setUpAppAtLogin(foyer, browser, body.challenge);
    expect((await browser.refresh()).status).toBe(200);
    expect((await browser.get('/forward-auth')).status).toBe(200);
  });

  test("by the first admin's link", async () => {
    const foyer = await startFoyer({ REQUIRE_SECOND_FACTOR: 'ROLE_ADMIN' });
    const [, token] = (await issueSetupLink(foyer.context)).split('#token=');
    const root = foyer.visitor();
    const reply = await root.post('/setup', { token, ...signUpForm('root') });
    expect(outcome(reply)).toEqual([201, SETUP_REQUIRED]);
    await expectNoAccess(root);
    await setUpPasskeyAtLogin(root, reply.body.challenge);
    expect((await root.get('/admin/users')).status).toBe(200);
  });

  test("by a fork's own login method", async () => {
    const foyer = await startFoyer(REQUIRED);
    await signUpToSetup(foyer);
    const [user] = await foyer.rows('users');
    const browser = { address: '', userAgent: '', marks: [], trustSecrets: [] };
    const login = transact(foyer.context, (tx) => completeLogin(tx, user, 'SMS', browser));
    await expect(login).rejects.toMatchObject({ status: 401, type: SETUP_REQUIRED });
    expect(await foyer.rows('sessions')).toEqual([]);
  });
});

describe('set-up', () => {
  let foyer, ada, challenge;
  beforeEach(async () => {
    foyer = await startFoyer(REQUIRED);
    ({ browser: ada, challenge } = await signUpToSetup(foyer));
  });

  const getKey = async (sent = challenge) =>
    (await ada.post('/login/setup/totp', { challenge: sent })).body;
  const confirm = ({ secret, sealedKey }, changes) =>
    ada.post('/login/setup/totp/confirm', {
      challenge,
      sealedKey,
      code: appWith(foyer, secret).code(),
      ...changes,
    });
  const makePasskey = async (sent = challenge) =>
    createPasskey().create(
      (await ada.post('/login/setup/passkey/options', { challenge: sent })).body,
    );
  const addIt = (credential) =>
    ada.post('/login/setup/passkey', { challenge, name: 'Key', credential });

  test('of an app gives recovery codes and a two-factor session, and tells the user', async () => {
    const app = await setUpAppAtLogin(foyer, ada, challenge);
    expect((await ada.get('/sessions')).body).toMatchObject([
      { methods: ['password', 'app_code'] },
    ]);
    const subjects = (await foyer.mailsTo('ada@example.test')).map(({ subject }) => subject);
    expect(subjects).toEqual([expect.stringMatching(/confirm/i), expect.stringMatching(/added/)]);
    const added = (await foyer.rows('events')).filter(({ type }) => type === 'login_method_added');
    expect(added).toMatchObject([{ userId: ada.id }]);

    const send = await reachSecondStep(foyer.visitor(), 'ada');
    expect((await send(app.recoveryCodes[0])).status).toBe(200);
  });

  test('of a passkey gives a two-factor session', async () => {
    await setUpPasskeyAtLogin(ada, challenge);
    expect((await ada.get('/sessions')).body).toMatchObject([{ methods: ['password', 'passkey'] }]);
    expect((await ada.get('/passkeys')).body).toMatchObject([{ name: 'Key' }]);
  });

  test('can be tried again after a wrong code, and works once', async () => {
    const key = await getKey();
    const wrong = await confirm(key, { code: appWith(foyer, key.secret).wrongCode() });
    expect(Object.keys(problemsOf(wrong))).toEqual(['code']);
    expect(await factorData(foyer)).toEqual([[], [], []]);
    expect((await confirm(key)).status).toBe(200);
    expect(outcome(await confirm(key))).toEqual(EXPIRED);
  });

  test("takes neither another login's key nor its passkey challenge", async () => {
    const other = (await signUpToSetup(foyer, 'bob')).challenge;
    expect(outcome(await confirm(await getKey(other)))).toEqual([400, 'no_setup']);
    expect(outcome(await confirm(await getKey(), { sealedKey: '' }))).toEqual([400, 'no_setup']);
    expect(outcome(await addIt(await makePasskey(other)))).toEqual([400, 'invalid_challenge']);
    expect(await factorData(foyer)).toEqual([[], [], []]);
  });

  test('lasts thirty minutes', async () => {
    foyer.clock.advance(29 * MINUTE);
    const key = await getKey();
    expect(key.secret).toMatch(/^[A-Z2-7]{32}$/);
    foyer.clock.advance(MINUTE);
    expect(outcome(await confirm(key))).toEqual(EXPIRED);
  });

  test.each([
    ['a password reset', () => resetPassword(foyer, 'ada')],
    [
      'a deactivation',
      async () => setEnabled(foyer.context, COMMAND_LINE, (await foyer.rows('users'))[0].id, false),
    ],
  ])('ends with %s', async (_, act) => {
    const [key, credential] = [await getKey(), await makePasskey()];
    await act();
    expect([await confirm(key), await addIt(credential)].map(outcome)).toEqual([EXPIRED, EXPIRED]);
    expect(await factorData(foyer)).toEqual([[], [], []]);
  });

  test('of two factors at once adds one', async () => {
    const [key, credential] = [await getKey(), await makePasskey()];
    const replies = await Promise.all([confirm(key), addIt(credential)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 401]);
    const [apps, passkeys, sessions] = await factorData(foyer);
    expect([apps.length + passkeys.length, sessions.length]).toEqual([1, 1]);
  });

  test.each([
    ['an app', () => setUpAppAtLogin(foyer, ada, challenge)],
    ['a passkey', () => setUpPasskeyAtLogin(ada, challenge)],
  ])('is closed to a password and to a reset link once the user has %s', async (_, setUp) => {
    await followLink(foyer, 'ada@example.test', '/email/verify');
    foyer.clock.advance(MINUTE);
    await setUp();
    await resetPassword(foyer, 'ada');
    const { body } = await foyer.visitor().logIn('ada', NEW_PASSWORD);
    expect(body.type).toBe('second_factor_required');
    for (const path of ['totp', 'totp/confirm', 'passkey/options']) {
      expect(
        outcome(await ada.post(`/login/setup/${path}`, { challenge: body.challenge })),
      ).toEqual(EXPIRED);
    }
    expect(await foyer.rows('sessions')).toEqual([]);
  });
});

test('a required email is confirmed first, and can be corrected before set-up', async () => {
  const foyer = await startFoyer({ ...REQUIRED, EMAIL_VERIFICATION: 'required' });
  const ada = foyer.visitor();
  expect(Object.keys((await ada.post('/register', signUpForm('ada'))).body)).toEqual(['msg']);
  const { type, challenge } = (await ada.logIn('ada')).body;
  expect(type).toBe('email_not_verified');
  expect(outcome(await ada.post('/login/setup/totp', { challenge }))).toEqual(EXPIRED);

  const email = 'countess@example.test';
  expect((await ada.post('/email/correct', { challenge, email })).status).toBe(204);
  await followLink(foyer, email, '/email/verify');
  expect(outcome(await ada.logIn('ada'))).toEqual([401, SETUP_REQUIRED]);
});
