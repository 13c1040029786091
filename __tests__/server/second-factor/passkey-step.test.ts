import { resetSecondFactor } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addPasskey, logInWith, signLogin } from '../../support/server/passkey.ts';
import { outcome, PROOF } from '../../support/server/providers.ts';
import {
  askForReset,
  askToMove,
  followLink,
  NEW_PASSWORD,
  resetPassword,
  tokenFor,
} from '../../support/server/recovery.ts';
import {
  answerWithPasskey,
  factorData,
  REQUIRED,
  SETUP_REQUIRED,
  setUpPasskeyAtLogin,
  signUpToSetup,
} from '../../support/server/second-factor.ts';

const TOUCH = { verified: false };
const BAD_PASSKEY = [401, 'bad_passkey'];

const methodsOf = async (browser) =>
  (await browser.get('/sessions')).body.find(({ current }) => current).methods;

describe('with the setting off', () => {
  test('a passkey adds no step to a login', async () => {
    const foyer = await startFoyer();
    const passkey = await addPasskey(await foyer.signUp('ada'));
    expect((await foyer.visitor().logIn('ada')).status).toBe(200);
    expect((await logInWith(foyer.visitor(), passkey, TOUCH)).status).toBe(200);
  });

  test("a passkey can take the place of the app's code", async () => {
    const foyer = await startFoyer();
    const [ada, browser] = [await foyer.signUp('ada'), foyer.visitor()];
    const passkey = await addPasskey(ada);
    await setUpApp(foyer, ada);
    const { body } = await browser.logIn('ada');
    expect([body.factors.sort(), body.required]).toEqual([['app', 'passkey'], undefined]);
    await answerWithPasskey(browser, body.challenge, passkey);
    expect(await methodsOf(browser)).toEqual(['password', 'passkey']);
  });
});

describe('when a second factor is required', () => {
  let foyer, ada, passkey, browser;
  beforeEach(async () => {
    foyer = await startFoyer();
    ada = await foyer.signUp('ada');
    await ada.post('/email/verify', { token: await foyer.tokenSentTo('ada@example.test') });
    passkey = await addPasskey(ada);
    await foyer.restart(REQUIRED);
    browser = foyer.visitor();
  });

  const reachStep = async () => (await browser.logIn('ada')).body.challenge;
  const logIn = async () => answerWithPasskey(browser, await reachStep(), passkey);

  test('a touch of the passkey is the second step after a password, once', async () => {
    const { status, body } = await browser.logIn('ada');
    expect([status, body.type, body.factors]).toEqual([401, 'second_factor_required', ['passkey']]);
    const { challenge } = body;
    const options = (await browser.post('/login/second-factor/passkey/options', { challenge }))
      .body;
    const answer = { challenge, credential: passkey.get(options, TOUCH) };
    expect((await browser.post('/login/second-factor/passkey', answer)).status).toBe(200);
    expect(await methodsOf(browser)).toEqual(['password', 'passkey']);
    expect(outcome(await browser.post('/login/second-factor/passkey', answer))).toEqual([
      401,
      'invalid_challenge',
    ]);
  });

  test('a passkey that checked a PIN is both factors, and one touched twice is not', async () => {
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);
    const { challenge } = (await logInWith(browser, passkey, TOUCH)).body;
    const before = await factorData(foyer);
    expect(outcome(await answerWithPasskey(browser, challenge, passkey))).toEqual([
      401,
      'passkey_unverified',
    ]);
    expect(await factorData(foyer)).toEqual(before);
    await answerWithPasskey(browser, challenge, passkey, { verified: true });
    expect(await methodsOf(browser)).toEqual(['passkey', 'user_verification']);
  });

  test("the step takes no other user's passkey, origin or challenge", async () => {
    const bob = await signUpToSetup(foyer, 'bob');
    const bobs = await setUpPasskeyAtLogin(bob.browser, bob.challenge);
    const [challenge, before] = [await reachStep(), await factorData(foyer)];
    const credential = await signLogin(browser, passkey);
    expect(
      [
        await answerWithPasskey(browser, challenge, bobs),
        await answerWithPasskey(browser, challenge, passkey, {
          origin: 'https://other.example.test',
        }),
        await browser.post('/login/second-factor/passkey', { challenge, credential }),
      ].map(outcome),
    ).toEqual([BAD_PASSKEY, BAD_PASSKEY, [400, 'invalid_challenge']]);
    expect(await factorData(foyer)).toEqual(before);
    const failures = (await foyer.rows('events')).filter(
      ({ type }) => type === 'second_factor_failed',
    );
    expect(failures).toMatchObject([{ userId: ada.id }]);
  });

  test('the last second factor cannot be removed', async () => {
    await logIn();
    const before = await factorData(foyer);
    const LAST = [409, 'last_second_factor'];
    expect(outcome(await browser.post(`${passkey.path}/remove`, PROOF))).toEqual(LAST);
    expect(await factorData(foyer)).toEqual(before);

    await setUpApp(foyer, browser);
    expect((await browser.post(`${passkey.path}/remove`, PROOF)).status).toBe(204);
    expect(outcome(await browser.post('/totp/remove', PROOF))).toEqual(LAST);
    expect((await browser.get('/totp')).body).toMatchObject({
      enabled: true,
      recoveryCodesLeft: 10,
    });
  });

  test("an operator's reset removes the passkeys, ends the sessions and leads to set-up", async () => {
    await logIn();
    expect(await resetSecondFactor(foyer.context, COMMAND_LINE, ada.id)).toBe(true);
    expect(await factorData(foyer)).toEqual([[], [], []]);
    expect(outcome(await browser.logIn('ada'))).toEqual([401, SETUP_REQUIRED]);
  });

  test('that reset leaves the passkeys of a user of whom nothing is required', async () => {
    await foyer.restart({ REQUIRE_SECOND_FACTOR: 'ROLE_ADMIN' });
    expect(await resetSecondFactor(foyer.context, COMMAND_LINE, ada.id)).toBe(false);
    expect(await foyer.rows('passkeys')).toHaveLength(1);
  });
});

test('a password alone cannot correct the required email of a user with a passkey', async () => {
  const foyer = await startFoyer();
  await addPasskey(await foyer.signUp('ada'));
  await foyer.restart({ ...REQUIRED, EMAIL_VERIFICATION: 'required' });
  const browser = foyer.visitor();
  const { challenge } = (await browser.logIn('ada')).body;
  const reply = await browser.post('/email/correct', { challenge, email: 'eve@example.test' });
  expect(outcome(reply)).toEqual([401, 'second_factor_required']);
  expect(await foyer.mailsTo('eve@example.test')).toEqual([]);
});

describe('a reset, when a passkey that was never announced is the only second factor', () => {
  let foyer, passkey, browser;
  beforeEach(async () => {
    foyer = await startFoyer(REQUIRED);
    const ada = await signUpToSetup(foyer);
    passkey = await setUpPasskeyAtLogin(ada.browser, ada.challenge);
    await resetPassword(foyer, 'ada');
    browser = foyer.visitor();
  });

  test('lets in neither the mailbox alone nor the passkey alone, but both together', async () => {
    const { body } = await browser.logIn('ada', NEW_PASSWORD);
    expect(body).toMatchObject({ type: 'second_factor_required', factors: ['passkey'] });
    expect(outcome(await logInWith(browser, passkey))).toEqual([401, 'passkey_needs_password']);
    expect(await foyer.rows('sessions')).toEqual([]);
    const texts = (await foyer.mailsTo('ada@example.test')).map(({ text }) => text);
    expect(texts).toContainEqual(expect.stringContaining('is still asked for as your second step'));

    expect((await answerWithPasskey(browser, body.challenge, passkey)).status).toBe(200);
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);
  });

  test("leaves the email's owner a way to take it from a stranger's user", async () => {
    await askForReset(foyer);
    const token = await tokenFor(foyer, 'ada@example.test', 'not-me');
    expect((await browser.post('/email/disown', { token })).status).toBe(204);
    expect(await foyer.rows('users')).toMatchObject([{ email: '' }]);
  });
});

test('a reset removes a passkey that was never announced if an app guards the user', async () => {
  const foyer = await startFoyer(REQUIRED);
  const { browser, challenge } = await signUpToSetup(foyer);
  await setUpPasskeyAtLogin(browser, challenge);
  await setUpApp(foyer, browser);
  await resetPassword(foyer, 'ada');
  expect(await foyer.rows('passkeys')).toEqual([]);
});

test("an undone email change keeps the owner's earlier passkey as the second step", async () => {
  const foyer = await startFoyer(REQUIRED);
  const { browser: ada, challenge } = await signUpToSetup(foyer);
  const passkey = await setUpPasskeyAtLogin(ada, challenge);
  async function moveTo(email) {
    foyer.clock.advance(1000);
    await askToMove(ada, email);
    await followLink(foyer, email, '/email/verify');
  }
  // This mailbox was never told of the passkey, and the next one is an intruder's.
  await moveTo('moved@example.test');
  await moveTo('eve@example.test');
  await addPasskey(ada, "Eve's key");
  await followLink(foyer, 'moved@example.test', '/email/undo');
  await resetPassword(foyer, 'moved');

  const browser = foyer.visitor();
  const { body } = await browser.logIn('ada', NEW_PASSWORD);
  expect(body.type).toBe('second_factor_required');
  expect(await foyer.rows('passkeys')).toMatchObject([{ name: 'Key', secondStepOnly: true }]);
  expect((await answerWithPasskey(browser, body.challenge, passkey)).status).toBe(200);
});
