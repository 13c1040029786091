// What only the settings in docs/asvs.md make true. These tests have them in every run.
import { grantRole } from '../../../src/server/features/admin/admin.service.ts';
import { resetSecondFactor } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount, upload } from '../../support/server/accounts.ts';
import { reachSecondStep } from '../../support/server/authenticator-app.ts';
import { problemsOf, signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { withLevel2 } from '../../support/server/level2.ts';
import { createPasskey, logInWith } from '../../support/server/passkey.ts';
import { addProvider, outcome, PROOF } from '../../support/server/providers.ts';
import { NEW_PASSWORD, resetPassword } from '../../support/server/recovery.ts';
import {
  factorData,
  SETUP_REQUIRED,
  setUpAppAtLogin,
  setUpPasskeyAtLogin,
  signUpToSetup,
} from '../../support/server/second-factor.ts';

const SECOND_STEP = [401, 'second_factor_required'];

/** Ada has signed up, and her first login waits for her to set up a factor. */
async function startAtSetup(settings) {
  const foyer = await startFoyer(await withLevel2(settings));
  const { browser: ada, challenge } = await signUpToSetup(foyer);
  return { foyer, ada, challenge };
}

async function start(settings) {
  const { foyer, ada, challenge } = await startAtSetup(settings);
  return { foyer, ada, app: await setUpAppAtLogin(foyer, ada, challenge) };
}

async function expectNoAccess(browser) {
  expect(browser.token).toBeUndefined();
  expect([(await browser.refresh()).status, (await browser.get('/forward-auth')).status]).toEqual([
    401, 401,
  ]);
}

test('a newcomer gets no session before setting up a second factor', async () => {
  const acme = await addProvider('oidc');
  const foyer = await startFoyer(await withLevel2(acme.settings()));
  const [ada, phone, bob] = [foyer.visitor(), foyer.visitor(), foyer.visitor()];

  for (const [browser, { body }] of [
    [ada, await ada.post('/register', signUpForm('ada'))],
    [phone, await phone.logIn('ada')],
    [bob, await acme.register(bob, 'bob')],
  ]) {
    expect(body.type).toBe(SETUP_REQUIRED);
    await expectNoAccess(browser);
  }
  expect(await foyer.rows('sessions')).toEqual([]);
});

const FIRST_FACTORS = {
  'a password': ({ browser }) => browser.logIn('ada'),
  async 'a password on a device that asked to be trusted'({ browser, app }) {
    const sendCode = await reachSecondStep(browser, 'ada');
    await sendCode(app.nextCode(), { trustDevice: true });
    await browser.post('/logout');
    browser.token = undefined;
    return browser.logIn('ada');
  },
  async 'a provider'({ ada, app, acme, browser }) {
    const proof = { ...PROOF, code: app.nextCode() };
    await acme.finish(ada, await acme.answerFor(ada, { account: 'ada' }, 'link', proof));
    return acme.logIn(browser, 'ada');
  },
  async 'a passkey that was only touched'({ ada, app, browser }) {
    const [passkey, name] = [createPasskey(), 'Key'];
    const options = await ada.post('/passkeys/options', { name, ...PROOF, code: app.nextCode() });
    await ada.post('/passkeys', { name, credential: passkey.create(options.body) });
    return logInWith(browser, passkey, { verified: false });
  },
};

test.each(Object.keys(FIRST_FACTORS))(
  '%s gives no session without a second factor',
  async (name) => {
    const acme = await addProvider('oidc');
    const { foyer, ada, app } = await start(acme.settings());
    const browser = foyer.visitor();
    const reply = await FIRST_FACTORS[name]({ ada, app, acme, browser });
    const send = (code) =>
      browser.post('/login/second-factor', { challenge: reply.body.challenge, code });

    expect(outcome(reply)).toEqual(SECOND_STEP);
    expect((await send(app.wrongCode())).status).toBe(401);
    await expectNoAccess(browser);
    await send(app.nextCode());
    expect(browser.id).toBe(ada.id);
  },
);

test.each([
  ['an app', setUpAppAtLogin],
  ['a passkey', (_foyer, ...login) => setUpPasskeyAtLogin(...login)],
])('a reset link neither skips nor replaces %s', async (_, setUp) => {
  const { foyer, ada, challenge } = await startAtSetup();
  await setUp(foyer, ada, challenge);
  const [apps, passkeys] = await factorData(foyer);
  await resetPassword(foyer, 'ada');

  const browser = foyer.visitor();
  const reply = await browser.logIn('ada', NEW_PASSWORD);
  expect(outcome(reply)).toEqual(SECOND_STEP);
  for (const path of ['/login/setup/totp', '/login/setup/passkey/options']) {
    expect((await browser.post(path, { challenge: reply.body.challenge })).status).toBe(401);
  }
  expect(await factorData(foyer)).toMatchObject([apps, passkeys.map(({ id }) => ({ id })), []]);
});

test('replacing a lost app takes the password, and recovery codes or an operator', async () => {
  const { foyer, ada, app } = await start();
  const [first, second] = app.recoveryCodes;
  const browser = foyer.visitor();
  expect((await browser.logIn('ada', first)).body.type).toBe('bad_credentials');
  const sendCode = await reachSecondStep(browser, 'ada');
  expect((await sendCode(first)).status).toBe(200);
  expect(problemsOf(await browser.post('/totp', PROOF))).toHaveProperty('code');
  expect((await browser.post('/totp', { ...PROOF, code: second })).status).toBe(200);

  await resetSecondFactor(foyer.context, COMMAND_LINE, ada.id);
  expect((await browser.refresh()).status).toBe(401);
  expect((await browser.logIn('ada', 'wrong')).body).not.toHaveProperty('challenge');
  expect(outcome(await browser.logIn('ada'))).toEqual([401, SETUP_REQUIRED]);
});

test('a session ends after half an hour without use', async () => {
  const { foyer, ada } = await start({ ACCESS_TOKEN_TTL: '86400' });
  foyer.clock.advance(29 * MINUTE);
  expect((await ada.refresh()).status).toBe(200);
  foyer.clock.advance(30 * MINUTE);
  expect([(await ada.profile()).status, (await ada.refresh()).status]).toEqual([401, 401]);
});

test('a session ends after twelve hours, however much it is used', async () => {
  const { foyer, ada } = await start();
  const interval = 25 * MINUTE;
  let age = 0;
  while (age < 13 * HOUR && (await ada.refresh()).status === 200) {
    foyer.clock.advance(interval);
    age += interval;
  }
  expect(age).toBe(12 * HOUR + 5 * MINUTE);
  expect((await ada.profile()).status).toBe(401);
});

test("an admin ends all of a user's sessions, and nobody else's", async () => {
  const { foyer, ada, app } = await start();
  await grantRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_ADMIN');
  const [{ browser: bob, challenge }, phone] = [await signUpToSetup(foyer, 'bob'), foyer.visitor()];
  await logInWith(phone, await setUpPasskeyAtLogin(bob, challenge));
  const statuses = () =>
    Promise.all([ada, bob, phone].map(async (one) => (await one.profile()).status));

  expect(await statuses()).toEqual([200, 200, 200]);
  await ada.prove(app.nextCode());
  await ada.delete(`/admin/users/${bob.id}/sessions`);
  expect(await statuses()).toEqual([200, 401, 401]);
});

test('no route takes a file', async () => {
  const { ada } = await start();
  const { paths } = (await ada.get('/openapi.json')).body;
  expect(JSON.stringify(paths)).not.toMatch(/multipart|octet-stream|\/files/);
  expect((await upload(ada, await createAccount(ada))).status).toBe(404);
});

test('no code is mailed for a login', async () => {
  const { foyer } = await start();
  const before = await foyer.mailsTo('ada@example.test');
  expect((await foyer.visitor().post('/login/email', { username: 'ada' })).status).toBe(404);
  expect(await foyer.mailsTo('ada@example.test')).toEqual(before);
});
