import { MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount, invite } from '../../support/server/accounts.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import {
  logInByCode,
  signUpWithoutPassword,
  startWithCodes,
} from '../../support/server/email-login.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addPasskey } from '../../support/server/passkey.ts';
import { NEW_PASSWORD, resetPassword } from '../../support/server/recovery.ts';

const form = (plainPassword) => signUpForm('ada', { plainPassword });
const rename = (user) => user.patch(`/profile/${user.id}`, { username: 'countess' });

describe('a sign-up without a password', () => {
  test('is refused while the setting is off', async () => {
    const foyer = await startFoyer({ EMAIL_LOGIN: 'off' });
    expect(problemsOf(await foyer.visitor().post('/register', form()))).toEqual({
      'plainPassword.first': ['This value should not be blank.'],
    });
    expect(await foyer.rows('users')).toEqual([]);
  });

  test.each([{}, twice(''), twice('short'), null])('is not what %j asks for', async (password) => {
    const foyer = await startWithCodes();
    expect((await foyer.visitor().post('/register', form(password))).status).toBe(400);
    expect(await foyer.rows('users')).toEqual([]);
  });

  test.each([
    ['off', true],
    ['optional', true],
    ['required', false],
  ])('works under EMAIL_VERIFICATION=%s', async (EMAIL_VERIFICATION, hasToken) => {
    const foyer = await startWithCodes({ EMAIL_VERIFICATION });
    const ada = await signUpWithoutPassword(foyer, 'ada');
    expect(Boolean(ada.token)).toBe(hasToken);
    expect((await ada.logIn('ada', '')).status).toBe(401);
    expect((await logInByCode(foyer, ada, 'ada')).status).toBe(200);
    expect((await ada.profile()).body).toMatchObject({ emailVerified: true, hasPassword: false });
  });

  test('works with an invitation, and does not replace one', async () => {
    const foyer = await startWithCodes();
    const bob = await foyer.signUp('bob');
    await invite(foyer, bob, await createAccount(bob), 'ada@example.test');
    const invitation = await foyer.tokenSentTo('ada@example.test');
    await foyer.restart({ REGISTRATION: 'invite' });
    expect((await foyer.visitor().post('/register', form())).status).toBe(403);
    const ada = await foyer.signUp('ada', { plainPassword: undefined, invitation });
    expect((await ada.profile()).body).toMatchObject({ emailVerified: true, hasPassword: false });
  });

  test('leaves time to correct a mistyped email', async () => {
    const foyer = await startWithCodes();
    const ada = await signUpWithoutPassword(foyer, 'ada');
    const reply = await ada.patch(`/profile/${ada.id}`, { email: 'countess@example.test' });
    expect(reply.status).toBe(204);
  });
});

describe('as proof, a code', () => {
  test('serves a user who has no password', async () => {
    const foyer = await startWithCodes();
    const ada = await signUpWithoutPassword(foyer, 'ada');
    foyer.clock.advance(11 * MINUTE);
    await ada.refresh();
    expect((await rename(ada)).body.type).toBe('fresh_login_required');
    await logInByCode(foyer, ada, 'ada');
    expect((await rename(ada)).status).toBe(204);
    expect((await ada.get('/sessions')).body).toHaveLength(1);
  });

  test('does not serve a user who has one', async () => {
    const foyer = await startWithCodes();
    const ada = await foyer.signUp('ada');
    await logInByCode(foyer, ada, 'ada');
    expect(problemsOf(await rename(ada))).toHaveProperty('current_password');
    expect((await ada.profile()).body.username).toBe('ada');
  });

  test('is not enough for a user with a second factor', async () => {
    const foyer = await startWithCodes();
    const ada = await signUpWithoutPassword(foyer, 'ada');
    await setUpApp(foyer, ada);
    foyer.clock.advance(11 * MINUTE);
    await ada.refresh();
    expect((await logInByCode(foyer, ada, 'ada')).body.type).toBe('second_factor_required');
    expect((await rename(ada)).body.type).toBe('fresh_login_required');
  });
});

test.each([
  ['on', 204, 0],
  ['off', 409, 1],
])('under EMAIL_LOGIN=%s, removing the only passkey is %i', async (EMAIL_LOGIN, status, left) => {
  const foyer = await startWithCodes();
  const ada = await signUpWithoutPassword(foyer, 'ada');
  await addPasskey(ada);
  await foyer.restart({ EMAIL_LOGIN });
  const [{ id }] = await foyer.rows('passkeys');
  expect((await ada.post(`/passkeys/${id}/remove`, {})).status).toBe(status);
  expect(await foyer.rows('passkeys')).toHaveLength(left);
});

test('the user is told when a first password is set', async () => {
  const foyer = await startWithCodes();
  const ada = await signUpWithoutPassword(foyer, 'ada');
  await ada.post(`/password/${ada.id}/change`, { plainPassword: twice(NEW_PASSWORD) });
  expect((await foyer.mailsTo('ada@example.test')).at(-1).subject).toMatch(/password was changed/);
});

test('once the setting is off, a reset link gives the user a password', async () => {
  const foyer = await startWithCodes();
  await signUpWithoutPassword(foyer, 'ada');
  await foyer.restart({ EMAIL_LOGIN: 'off' });
  await resetPassword(foyer, 'ada');
  expect((await foyer.visitor().logIn('ada', NEW_PASSWORD)).status).toBe(200);
});
