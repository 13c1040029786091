import { dictionary } from '@zxcvbn-ts/language-common';
import { passwordProblems } from '../../../src/server/features/auth/password-rules.ts';
import { DAY } from '../../../src/server/shared/time.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addPasskey } from '../../support/server/passkey.ts';

test('a new instance has no user', async () => {
  expect(await (await startFoyer()).rows('users')).toEqual([]);
});

test('the 3,000 most common passwords that are long enough are refused', async () => {
  const common = dictionary['passwords-common'].filter(({ length }) => length >= 8).slice(0, 3000);
  const { config } = await startFoyer();
  const problems = await Promise.all(common.map((password) => passwordProblems(config, password)));
  expect(problems.flat()).toEqual(Array(3000).fill(expect.stringContaining('too common')));
});

test("a short or common password, or the site's name, is refused wherever one is set", async () => {
  const foyer = await startFoyer({
    APP_NAME: 'Blue Door',
    PUBLIC_URL: 'https://id.tulipwood.test',
  });
  const ada = await foyer.signUp('ada');
  await ada.post('/password/reset/request', { username: 'ada' });
  const token = await foyer.tokenSentTo('ada@example.test');
  const before = await foyer.rows('users');

  for (const password of [
    'k7 wq-z',
    'iloveyou',
    'BlueDoor2027!',
    '1tulipwood',
    'id.tulipwood.test',
  ]) {
    const plainPassword = twice(password);
    for (const [path, form] of [
      ['/register', signUpForm('bob')],
      [`/password/${ada.id}/change`, { current_password: PASSWORD }],
      ['/password/reset/confirm', { token }],
    ]) {
      const problems = problemsOf(await ada.post(path, { ...form, plainPassword }));
      expect([password, path, ...Object.keys(problems)]).toEqual([
        password,
        path,
        'plainPassword.first',
      ]);
    }
  }
  expect(await foyer.rows('users')).toEqual(before);
  await foyer.signUp('bob', { plainPassword: twice('the blue door by the tulipwood') });
});

test('a password may be made of any characters, and counts to its last, in its case', async () => {
  const foyer = await startFoyer();
  const passwords = ['wqzkvbnm', '83920174650', '.,;:-_+*', '門と鍵と庭と道と', 'ab'.repeat(512)];
  for (const [n, password] of passwords.entries()) {
    await foyer.signUp(`user${n}`, { plainPassword: twice(password) });
    for (const typed of new Set([password, password.toUpperCase(), password.slice(0, -1)])) {
      const { status } = await foyer.visitor().logIn(`user${n}`, typed);
      expect(status).toBe(typed === password ? 200 : 401);
    }
  }
});

test('without normalization, a password counts only as it was sent, wherever it is set or checked', async () => {
  const foyer = await startFoyer({ PASSWORD_NORMALIZATION: 'off' });
  const [first, second, third] = [1, 2, 3].map((n) => ` man\u0303ana at ${n} `);
  async function expectOnly(password) {
    for (const typed of [password.normalize('NFC'), password.trim(), password]) {
      const { status } = await foyer.visitor().logIn('ada', typed);
      expect(status).toBe(typed === password ? 200 : 401);
    }
  }
  const ada = await foyer.signUp('ada', { plainPassword: twice(first) });
  await expectOnly(first);

  const change = (current_password, plainPassword) =>
    ada.post(`/password/${ada.id}/change`, { current_password, plainPassword });
  const refused = await change(first.normalize('NFC'), {
    first: second,
    second: second.normalize('NFC'),
  });
  expect(Object.keys(problemsOf(refused))).toEqual(['current_password', 'plainPassword.first']);
  await change(first, twice(second));
  await expectOnly(second);

  await ada.post('/password/reset/request', { username: 'ada' });
  const token = await foyer.tokenSentTo('ada@example.test');
  await ada.post('/password/reset/confirm', { token, plainPassword: twice(third) });
  await expectOnly(third);
});

test('a password does not expire', async () => {
  const foyer = await startFoyer();
  await foyer.signUp('ada');
  foyer.clock.advance(3650 * DAY);
  await foyer.app.pruner.run();
  expect((await (await foyer.logIn('ada')).profile()).status).toBe(200);
});

test('one address gets a hundred wrong guesses, whichever names it tries', async () => {
  const stranger = (await startFoyer()).visitor();
  for (let n = 0; n < 100; n++)
    expect((await stranger.logIn(`user${n}`, 'wrong')).status).toBe(401);
  expect((await stranger.logIn('another', 'wrong')).status).toBe(429);
}, 120_000);

test('a session alone changes neither the email nor a way to log in', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const { path } = await addPasskey(ada);
  await setUpApp(foyer, ada);
  const tables = ['users', 'passkeys', 'authenticators', 'authenticatorSetups', 'recoveryCodes'];
  const before = await Promise.all(tables.map(foyer.rows));

  const form = {
    name: 'Key',
    email: 'other@example.test',
    plainPassword: twice('quiet harbour 7'),
  };
  const posts = ['/totp', '/totp/recovery-codes', '/totp/remove', '/passkeys/options'];
  const replies = [await ada.patch(`/profile/${ada.id}`, form)];
  for (const to of [...posts, `${path}/remove`, `/password/${ada.id}/change`]) {
    replies.push(await ada.post(to, form));
  }
  for (const reply of replies) expect(Object.keys(problemsOf(reply))).toEqual(['current_password']);
  expect(await Promise.all(tables.map(foyer.rows))).toEqual(before);
});
