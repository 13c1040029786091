import { signUpForm } from '../../support/server/client.ts';
import {
  logInByCode,
  signUpWithoutPassword,
  startWithCodes,
} from '../../support/server/email-login.ts';
import {
  answerWithPasskey,
  setUpAppAtLogin,
  setUpPasskeyAtLogin,
} from '../../support/server/second-factor.ts';

const register = (browser, more) => browser.post('/register', signUpForm('ada', more));

describe('under REQUIRE_SECOND_FACTOR=all', () => {
  const start = (settings) => startWithCodes({ REQUIRE_SECOND_FACTOR: 'all', ...settings });

  test('a code confirms a required email, and leads to set-up', async () => {
    const foyer = await start({ EMAIL_VERIFICATION: 'required' });
    const browser = foyer.visitor();
    await register(browser, { plainPassword: undefined });
    const { status, body } = await logInByCode(foyer, browser, 'ada');
    expect([status, body.type]).toEqual([401, 'second_factor_setup_required']);
    expect(await foyer.rows('sessions')).toEqual([]);
    await setUpAppAtLogin(foyer, browser, body.challenge);
    expect((await browser.get('/sessions')).body[0].methods).toEqual(['email_code', 'app_code']);
  });

  test('a code does not remove or skip a passkey that is the second factor', async () => {
    const foyer = await start();
    const [own, other] = [foyer.visitor(), foyer.visitor()];
    const passkey = await setUpPasskeyAtLogin(own, (await register(own)).body.challenge);
    const { body } = await logInByCode(foyer, other, 'ada');
    expect([body.type, other.cookies]).toEqual(['second_factor_required', {}]);
    await answerWithPasskey(other, body.challenge, passkey);
    expect((await other.profile()).body.hasPassword).toBe(true);
  });

  test("the email's owner voids the set-up that a stranger's sign-up waits at", async () => {
    const foyer = await start();
    const squatter = foyer.visitor();
    const { challenge } = (await register(squatter)).body;
    await logInByCode(foyer, foyer.visitor(), 'ada');
    const { body } = await squatter.post('/login/setup/totp', { challenge });
    expect(body.type).toBe('invalid_challenge');
  });
});

test('a code cannot confirm an email whose domain is no longer allowed', async () => {
  const foyer = await startWithCodes();
  await signUpWithoutPassword(foyer, 'ada');
  await foyer.restart({ ALLOWED_EMAIL_DOMAINS: 'other.test' });
  const before = await foyer.rows('users');
  const { status, body } = await logInByCode(foyer, foyer.visitor(), 'ada');
  expect([status, body.type]).toEqual([403, 'email_not_allowed']);
  expect(await foyer.rows('users')).toEqual(before);
});
