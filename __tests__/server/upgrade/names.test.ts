import { pageUsers } from '../../../src/server/features/admin/search.queries.ts';
import { getUserByLogin } from '../../../src/server/features/users/users.queries.ts';
import { problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import { startUpgraded } from '../../support/upgrade/fixtures.ts';
import { IMPORTS, USERS } from '../../support/upgrade/names.ts';
import { PROOF } from '../../support/upgrade/steps.ts';
import { HASH, importInto, lines } from '../import/import-support.ts';

let foyer, names;

beforeEach(async () => {
  foyer = await startUpgraded();
  names = foyer.notes.names;
});

const idOf = async (login) => (await getUserByLogin(foyer.db, login))?.id;
const change = (browser, changes) =>
  browser.patch(`/profile/${browser.id}`, { ...changes, ...PROOF });
const register = (username, email, more) =>
  foyer.visitor().post('/register', signUpForm(username, { email, ...more }));
const refusedFields = (reply) => Object.keys(problemsOf(reply));

test('everybody logs in with the username and the email that they had', async () => {
  for (const [username, email] of USERS) {
    for (const login of [username, email]) {
      expect([login, (await foyer.logIn(login)).id]).toEqual([login, names.ids[username]]);
    }
  }
  expect(await idOf(' weiß')).toBe(names.ids.Weiß);
  expect(await idOf('')).toBeUndefined();
});

test('stored names gain their other spellings', async () => {
  expect(await idOf('ipek')).toBe(names.ids.İpek);
  expect(await idOf('ipek@example.test')).toBe(names.ids.İpek);
  expect(await idOf('odysseas@bücher.test')).toBe(names.ids.Οδυσσέας);
});

test('users who share a key each reset their own password', async () => {
  const password = 'a kettle on the hob';
  const emails = ['weiß@example.test', 'weiss@example.test', 'max@xn--mller-kva.test'];
  for (const [username, email] of USERS.filter(([, email]) => emails.includes(email))) {
    const browser = foyer.visitor();
    await browser.post('/password/reset/request', { username: email });
    const token = await foyer.tokenSentTo(email);
    await browser.post('/password/reset/confirm', { token, plainPassword: twice(password) });
    expect((await browser.logIn(email, password)).status).toBe(200);
    expect(browser.id).toBe(names.ids[username]);
  }
});

test('a newcomer can take neither name, even after the other user has gone', async () => {
  const weiss = await foyer.logIn('weiss');
  expect((await weiss.post(`/profile/${weiss.id}/delete`, PROOF)).status).toBe(204);

  for (const name of ['weiss', 'weiß', 'weiss\u200d']) {
    expect(refusedFields(await register(name, `${name}@example.test`))).toEqual([
      'username',
      'email',
    ]);
  }
  const file = lines('username,email,password', `WEISS,other@example.test,${HASH}`);
  expect((await importInto(foyer, file)).badRows).toEqual([
    'Line 2: username: It belongs to another user in Foyer.',
  ]);
  expect(await idOf('weiss')).toBe(names.ids.Weiß);
});

test('a user who shares a key respells or leaves their names, but cannot take the other’s', async () => {
  const [weiß, weiss] = [await foyer.logIn('Weiß'), await foyer.logIn('weiss')];
  for (const [browser, other] of [
    [weiß, 'weiss'],
    [weiss, 'weiß'],
  ]) {
    const reply = await change(browser, { username: other, email: `${other}@example.test` });
    expect(refusedFields(reply)).toEqual(['username', 'email']);
  }

  expect((await change(weiß, { username: 'WEIẞ', email: 'Weiß@example.test' })).status).toBe(204);
  expect((await weiß.profile()).body).toMatchObject({
    username: 'WEIẞ',
    email: 'Weiß@example.test',
    emailVerified: true,
  });
  expect([await idOf('weiß'), await idOf('weiss')]).toEqual([weiß.id, weiss.id]);

  expect((await change(weiß, { username: 'white' })).status).toBe(204);
  expect(await idOf('white')).toBe(weiß.id);
});

test('a search lists all who share a key, page by page', async () => {
  const first = await pageUsers(foyer.db, { search: 'ışık', limit: 1 });
  const second = await pageUsers(foyer.db, { search: 'IŞIK', limit: 1, after: first.next });
  expect([...first.items, ...second.items].map(({ username }) => username)).toEqual([
    'Işık',
    'ışık',
  ]);
});

test('a second import of what the release imported changes nothing', async () => {
  const before = await foyer.rows('users');
  for (const file of IMPORTS) {
    expect(await importInto(foyer, file)).toMatchObject({ present: 3, fresh: 0, badRows: [] });
  }
  expect(await foyer.rows('users')).toEqual(before);
});

test('an email that can be taken back stays reserved, in every spelling', async () => {
  expect(refusedFields(await register('other', 'moved@müller.test'))).toEqual(['email']);
  expect((await foyer.visitor().post('/email/undo', { token: names.undo })).status).toBe(204);
  expect(await idOf('moved@müller.test')).toBe(await idOf('moved'));
});

test('an undo returns to an email whose key another user has', async () => {
  expect((await foyer.visitor().post('/email/undo', { token: names.sharedUndo })).status).toBe(204);
  expect(await idOf('voß@example.test')).toBe(await idOf('leaver'));
  expect(await idOf('voss@example.test')).toBe(await idOf('stayer'));
});

test('a link confirms the one of two users whom it was made for', async () => {
  expect((await foyer.visitor().post('/email/verify', { token: names.verify })).status).toBe(204);
  expect(await getUserByLogin(foyer.db, 'una1')).toMatchObject({ emailVerified: false });
  expect(await getUserByLogin(foyer.db, 'una2')).toMatchObject({ emailVerified: true });
});

describe('invitations', () => {
  const invited = async () => (await foyer.rows('invitations')).map(({ email }) => email);

  test.each([
    ['new@müller.test', 'new@xn--mller-kva.test'],
    ['new@xn--mller-kva.test', 'new@müller.test'],
  ])('the one to %s admits %s, whose own then lapses', async (email, other) => {
    const invitation = names.invitations[email];
    expect((await register('newcomer', other, { invitation })).status).toBe(201);
    expect(await invited()).not.toContain(other);
  });

  test('belong to their mailbox, and not to a user who shares its key', async () => {
    for (const [username, count] of [
      ['weiss', 0],
      ['Weiß', 1],
    ]) {
      const user = await foyer.logIn(username);
      const { body } = await user.get(`/profile/${user.id}/export`);
      expect(body.invitations.received).toHaveLength(count);
      await user.post(`/profile/${user.id}/delete`, PROOF);
      expect((await invited()).includes('weiß@example.test')).toBe(count === 0);
    }
  });
});
