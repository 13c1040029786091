import { setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, signUpForm, twice } from '../../support/server/client.ts';
import {
  askForCode,
  logInByCode,
  otherThan,
  signUpWithoutPassword,
  startWithCodes,
} from '../../support/server/email-login.ts';
import { eventsOf } from '../../support/server/events.ts';
import { addPasskey, logInWith } from '../../support/server/passkey.ts';
import { askToMove, followLink, tokenFor } from '../../support/server/recovery.ts';

const ADA = 'ada@example.test';

describe.each(['optional', 'off'])('under EMAIL_VERIFICATION=%s', (EMAIL_VERIFICATION) => {
  test("the email's owner shuts out a stranger who signed up with it", async () => {
    const foyer = await startWithCodes({ EMAIL_VERIFICATION });
    const squatter = await foyer.signUp('ada');
    const passkey = await addPasskey(squatter);
    const owner = foyer.visitor();
    const { mail, send } = await askForCode(foyer, owner, ADA, ADA);
    expect(mail.text).toContain('removes any password');

    expect((await eventsOf(foyer, () => send())).map(({ action }) => action)).toEqual([
      'email_verified',
      'email_claimed',
      'login_method_removed',
      'login_method_removed',
      'login_succeeded',
    ]);
    expect((await owner.profile()).body).toMatchObject({ emailVerified: true, hasPassword: false });
    expect((await squatter.refresh()).status).toBe(401);
    expect((await squatter.logIn('ada')).status).toBe(401);
    expect((await logInWith(squatter, passkey)).body.type).toBe('bad_passkey');
    expect((await foyer.mailsTo(ADA)).at(-1).text).toMatch(/password was removed.*"Laptop"/s);
  });

  test('in the browser that signed up, a code confirms the email and removes nothing', async () => {
    const foyer = await startWithCodes({ EMAIL_VERIFICATION });
    const ada = await foyer.signUp('ada');
    const [passkey, phone] = [await addPasskey(ada), await foyer.logIn('ada')];
    await ada.post('/logout');
    const { mail, send } = await askForCode(foyer, ada, 'ada');
    expect(mail.text).not.toContain('removes any password');
    await send();
    expect((await ada.profile()).body).toMatchObject({ emailVerified: true, hasPassword: true });
    expect((await phone.refresh()).status).toBe(200);
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);
  });
});

test.each([
  ['the browser that signed up keeps', (_, own) => own, 200],
  ['another browser removes', (foyer) => foyer.visitor(), 401],
])('where confirmation is required, a code in %s the password', async (_, choose, status) => {
  const foyer = await startWithCodes({ EMAIL_VERIFICATION: 'required' });
  const browser = choose(foyer, await foyer.signUp('ada'));
  expect((await logInByCode(foyer, browser, 'ada')).status).toBe(200);
  expect((await foyer.visitor().logIn('ada')).status).toBe(status);
});

test('a stranger who signed up without a password loses their session', async () => {
  const foyer = await startWithCodes();
  const squatter = await signUpWithoutPassword(foyer, 'ada');
  await logInByCode(foyer, foyer.visitor(), 'ada');
  expect((await squatter.refresh()).status).toBe(401);
});

test('a request and a wrong code change nothing', async () => {
  const foyer = await startWithCodes();
  const ada = await foyer.signUp('ada');
  const before = await foyer.rows('users');
  const { code, send } = await askForCode(foyer, foyer.visitor(), 'ada');
  expect((await send(otherThan(code))).status).toBe(401);
  expect(await foyer.rows('users')).toEqual(before);
  expect((await ada.refresh()).status).toBe(200);
});

test('against a second factor a code changes nothing, and its mail frees the email', async () => {
  const foyer = await startWithCodes();
  const user = await foyer.signUp('ada');
  await setUpApp(foyer, user);
  const before = await foyer.rows('users');
  const reader = foyer.visitor();
  const { mail, send } = await askForCode(foyer, reader, 'ada');
  expect((await send()).body.type).toBe('second_factor_required');
  expect(await foyer.rows('users')).toEqual(before);
  expect((await user.refresh()).status).toBe(200);

  const [, token] = /not-me#token=(\S+)/.exec(mail.text);
  expect((await reader.post('/email/disown', { token })).status).toBe(204);
  expect((await reader.post('/register', signUpForm('owner', { email: ADA }))).status).toBe(201);
});

test('a mistyped email gets no code, and can use none, once the user corrects it', async () => {
  const foyer = await startWithCodes();
  const user = await foyer.signUp('ada');
  const stranger = foyer.visitor();
  const { send } = await askForCode(foyer, stranger, 'ada');
  await askToMove(user, 'countess@example.test');
  expect((await send()).status).toBe(401);
  expect((await askForCode(foyer, stranger, 'ada')).mail).toBeUndefined();
  expect((await user.profile()).body).toMatchObject({ emailVerified: false, hasPassword: true });
});

test('"This was not me" voids a code', async () => {
  const foyer = await startWithCodes();
  await foyer.signUp('ada');
  const { send } = await askForCode(foyer, foyer.visitor(), 'ada');
  await foyer.visitor().post('/email/disown', { token: await tokenFor(foyer, ADA, 'not-me') });
  expect((await send()).status).toBe(401);
});

test('a code to an email that a link has confirmed removes nothing', async () => {
  const foyer = await startWithCodes();
  const ada = await foyer.signUp('ada');
  await followLink(foyer, ADA, '/email/verify');
  await logInByCode(foyer, foyer.visitor(), 'ada');
  expect((await ada.profile()).body.hasPassword).toBe(true);
});

test('a code keeps a password in the browser that has just set it', async () => {
  const foyer = await startWithCodes();
  const ada = await signUpWithoutPassword(foyer, 'ada');
  await ada.post(`/password/${ada.id}/change`, { plainPassword: twice(PASSWORD) });
  await ada.post('/logout');
  expect((await logInByCode(foyer, ada, 'ada')).status).toBe(200);
  expect((await foyer.visitor().logIn('ada')).status).toBe(200);
});
