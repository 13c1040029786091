import fc from 'fast-check';
import { pageUsers } from '../../../src/server/features/admin/search.queries.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { followPages, plansOf } from '../../support/server/lists.ts';
import { seedUsers, signUpAs } from '../../support/server/seed.ts';

let foyer, admin;

beforeEach(async () => {
  foyer = await startFoyer();
  admin = await signUpAs(foyer, 'keeper');
});

/** The usernames on each page. */
async function pages(search, limit = 100, betweenPages = undefined, filter = undefined) {
  const found = await followPages(admin, '/admin/users', { search, limit, filter }, betweenPages);
  return found.map((users) => users.map(({ username }) => username));
}

test('with no search, everybody is listed, newest first', async () => {
  await seedUsers(foyer, [['ada'], ['bob'], ['eve']]);
  expect(await pages(' ', 3)).toEqual([['eve', 'bob', 'ada'], ['keeper']]);
});

test('a search finds an id, or the start of a username or an email, however it is typed', async () => {
  const [ada] = await seedUsers(foyer, [
    ['Ada'],
    ['adam', 'zed@example.test'],
    ['Lovelace', 'ADA.L@example.test'],
    ['nadal'],
    ['Émile🦊', 'emile@example.test'],
    ['a_a'],
  ]);
  await seedUsers(foyer, [[ada.id, 'copycat@example.test']]);
  expect(await pages(' ＡDa ')).toEqual([['Ada', 'adam', 'Lovelace']]);
  expect(await pages('ada', 1)).toEqual([['Ada'], ['adam'], ['Lovelace']]);
  expect(await pages('zed@example.test')).toEqual([['adam']]);
  expect(await pages('E\u0301MILE')).toEqual([['Émile🦊']]);
  expect(await pages(ada.id, 1)).toEqual([['Ada'], [ada.id]]);
  expect(await pages('a_')).toEqual([['a_a']]);
  for (const search of ['%', '*', "' or 1=1 --", '\\']) expect(await pages(search)).toEqual([[]]);
});

test('users who register meanwhile shift no page', async () => {
  await seedUsers(foyer, [['user b'], ['user c'], ['user d']]);
  let count = 0;
  const registerOne = () => seedUsers(foyer, [[`user a${count++}`, `a${count}@example.test`]]);
  expect(await pages('user', 1, registerOne)).toEqual([['user b'], ['user c'], ['user d']]);
});

test('any search lists each match once, in full pages', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '.', 'é', '𠀀'), maxLength: 3 });
  const words = fc.sample(word, { seed: 7, numRuns: 120 });
  const users = await seedUsers(
    foyer,
    words.slice(0, 60).map((name, n) => [`${name}${n}`, `${words[60 + n]}${n}@example.test`]),
  );
  const searches = fc.asyncProperty(word.filter(Boolean), fc.integer({ min: 1, max: 9 }), check);
  async function check(search, limit) {
    const found = await pages(search, limit);
    const matches = users.filter((user) => [user.username, user.email].some(startsSo(search)));
    expect(found.flat().sort()).toEqual(matches.map(({ username }) => username).sort());
    expect(found).toHaveLength(Math.max(1, Math.ceil(matches.length / limit)));
  }
  const startsSo = (search) => (name) => name.startsWith(search);
  await fc.assert(searches, { seed: 7, numRuns: 40 });
});

test('a made-up page is refused', async () => {
  expect((await admin.get('/admin/users?search=a&after=9.a')).body.type).toBe('invalid_page');
  expect((await admin.get('/admin/users?after=a')).body.type).toBe('invalid_page');
});

test('a filter narrows the list and a search, across users of the same age', async () => {
  await seedUsers(foyer, [['ada'], ['adam'], ['bob', 'ad@example.test'], ['eve'], ['adele']]);
  const change = (usernames, changes) =>
    foyer.db.updateTable('users').set(changes).where('username', 'in', usernames).execute();
  await change(['ada', 'bob', 'eve'], { enabled: false, createdAt: 1 });
  await change(['adam'], { roles: '["ROLE_SUPER_ADMIN"]', emailVerified: false });
  await change(['adele'], { roles: '["ROLE_ADMINISTRATIVE"]' });
  const filtered = (filter, search = '') => pages(search, 2, undefined, filter);

  expect(await filtered('deactivated')).toEqual([['eve', 'bob'], ['ada']]);
  expect(await filtered('deactivated', 'AD')).toEqual([['ada', 'bob']]);
  expect(await filtered('deactivated', admin.id)).toEqual([[]]);
  expect(await filtered('admins')).toEqual([['adam', 'keeper']]);
  expect(await filtered('admins', 'ad')).toEqual([['adam']]);
  expect(await filtered('unconfirmed')).toEqual([['adam', 'keeper']]);
  expect((await admin.get('/admin/users?filter=all')).status).toBe(400);
});

test('every query reads a range of an index, in its order', async () => {
  await seedUsers(
    foyer,
    Array.from({ length: 5000 }, (_, n) => [`user${n}`, `mail${n}@example.test`]),
  );
  await foyer.db
    .updateTable('users')
    .set({ enabled: false, emailVerified: false, roles: '["ROLE_ADMIN"]' })
    .where('username', 'like', '%7')
    .execute();

  for (const filter of [undefined, 'admins', 'deactivated', 'unconfirmed']) {
    const plans = await plansOf(foyer.db, async (db) => {
      for (const search of ['user', 'mail', '']) {
        const { next } = await pageUsers(db, { search, filter, limit: 5 });
        await pageUsers(db, { search, filter, limit: 5, after: next });
      }
    });
    expect(plans).toHaveLength(9);
    for (const plan of plans) {
      expect(plan).toMatch(/USING INDEX|Index Scan/);
      expect(plan).not.toMatch(/SCAN users(?! USING INDEX \w+_by_age)|TEMP B-TREE|Seq Scan|Sort/);
      if (filter) expect(plan).toMatch(new RegExp(`${filter}\\w*_by_|\\(id ?=`));
    }
  }
});
