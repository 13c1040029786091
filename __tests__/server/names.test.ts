import fc from 'fast-check';
import { pageUsers } from '../../src/server/features/admin/search.queries.ts';
import { getUserByLogin, updateUser } from '../../src/server/features/users/users.queries.ts';
import { migrations } from '../../src/server/db/migrations/index.ts';
import { isSameMailbox, keyOf } from '../../src/server/shared/names.ts';
import { problemsOf, signUpForm } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { seedUsers } from '../support/server/seed.ts';
import { startSmtp } from '../support/server/smtp.ts';
import { HASH, importInto, lines } from './import/import-support.ts';

const TAKEN = ['The username is already used.'];
const INVISIBLE = ['A username cannot contain invisible characters.'];
const MIXED = ['A username cannot mix alphabets within a word.'];
const TOO_SHORT = [expect.stringContaining('too short')];

const register = (foyer, username, email = 'newcomer@example.test') =>
  foyer.visitor().post('/register', signUpForm(username, { email }));

const idOf = async ({ db }, login) => (await getUserByLogin(db, login))?.id;

describe('usernames', () => {
  test.each([
    ['İpek', ['ipek', 'IPEK', 'İPEK', 'I\u0307pek']],
    ['ışık', ['IŞIK', 'Işık']],
    ['Straße', ['STRASSE', 'STRAẞE']],
    ['ΟΔΟΣ 1', ['οδος 1', 'οδοσ 1']],
    ['می\u200cخواهم', ['میخواهم']],
  ])('%s logs in as %j', async (username, logins) => {
    const foyer = await startFoyer();
    const { id } = await foyer.signUp(username, { email: 'a@example.test' });
    for (const login of logins) expect((await foyer.logIn(login)).id).toBe(id);
  });

  test.each([
    ['a joiner', 'admin\u200d', TAKEN],
    ['a non-joiner', 'ad\u200cmin', TAKEN],
    ['a variation selector', 'admin\ufe0f', TAKEN],
    ['a grapheme joiner', 'ad\u034fmin', TAKEN],
    ['a Hangul filler', 'admin\u3164', TAKEN],
    ['a Braille blank', '\u2800admin', TAKEN],
    ['a dotless i', 'admın', TAKEN],
    ['a second dot on the i', 'admi\u0307n', TAKEN],
    ['a Latin alpha', '\u0251dmin', TAKEN],
    ['a Cyrillic a', '\u0430dmin', TAKEN],
    ['two spaces', 'ada  king', TAKEN],
    ['Cyrillic throughout', '\u0441\u043e\u0440\u0430', TAKEN],
    ['Greek capitals throughout', '\u0391\u039d\u039d\u0391', TAKEN],
    ['Latin for a Cyrillic name', 'Bepa', TAKEN],
    ['only joiners', '\u200d\u200c\u200d', TOO_SHORT],
    ['one letter and a selector', 'x\ufe0f', TOO_SHORT],
    ['only fillers', '\u3164\u3164', INVISIBLE],
    ['only blanks', '\u2800\u2800', INVISIBLE],
    ['Cyrillic in a name that is free', 'supp\u043ert', MIXED],
    ['Armenian in a name that is free', 'supp\u0585\u200drt', MIXED],
  ])('a look-alike with %s is refused', async (_, username, problems) => {
    const foyer = await startFoyer();
    const names = ['admin', 'ada king', 'copa', 'anna', 'Вера'];
    await seedUsers(
      foyer,
      names.map((name, n) => [name, `${n}@example.test`]),
    );
    expect(problemsOf(await register(foyer, username))).toEqual({ username: problems });
    expect(await foyer.rows('users')).toHaveLength(names.length);
  });

  test('names that need joiners, selectors or two scripts are kept as typed', async () => {
    const foyer = await startFoyer();
    const names = ['علی\u200cرضا', 'ශ්\u200dරී', 'ക്\u200cക', 'ada👩\u200d💻', 'bob❤\ufe0f'];
    names.push('葛\u{e0100}城', 'Иван_Smith', 'Tokyo太郎', 'сора', 'Oʻktam');
    for (const [n, username] of names.entries()) {
      const user = await foyer.signUp(username, { email: `${n}@example.test` });
      expect((await user.profile()).body.username).toBe(username);
    }
  });
});

describe('emails', () => {
  test('one mailbox is one user in every spelling', async () => {
    const foyer = await startFoyer();
    const { id } = await foyer.signUp('max', { email: 'max@xn--mller-kva.test' });
    for (const email of ['max@müller.test', 'MAX@MÜLLER.TEST', 'max@mu\u0308ller.test']) {
      expect((await foyer.logIn(email)).id).toBe(id);
      expect(problemsOf(await register(foyer, 'other', email))).toEqual({
        email: ['The email is already used.'],
      });
    }
  });

  test.each(['ｋim', 'kım', '\u212aim'])(
    'an unconfirmed %s@ does not keep the owner of kim@ out',
    async (local) => {
      const foyer = await startFoyer();
      const [lookAlike, email] = [`${local}@example.test`, 'kim@example.test'];
      const eve = await foyer.signUp('eve', { email: lookAlike });
      const replies = await Promise.all(
        ['kim', 'kim2'].map((name) => register(foyer, name, email)),
      );
      expect(replies.map(({ status }) => status).sort()).toEqual([201, 400]);
      expect((await getUserByLogin(foyer.db, email)).email).toBe(email);
      expect(await idOf(foyer, lookAlike)).toBe(eve.id);
    },
  );

  test('of two spellings that sign up at once, one is refused', async () => {
    const foyer = await startFoyer();
    const replies = await Promise.all([
      register(foyer, 'max1', 'max@müller.test'),
      register(foyer, 'max2', 'max@xn--mller-kva.test'),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 400]);
  });

  test('domains that can have different owners are different users', async () => {
    const foyer = await startFoyer();
    const domains = ['straße', 'strasse', 'mail', 'maıl', 'οδος', 'οδοσ'];
    const users = await seedUsers(
      foyer,
      domains.map((domain, n) => [`user${n}`, `max@${domain}.test`]),
    );
    for (const { id, email } of users) expect(await idOf(foyer, email)).toBe(id);
  });

  test.each([
    'ada\u3164@example.test',
    'ada\ufe0f@example.test',
    'a@xn--abc-.test',
    'a@xn--a.test',
  ])('%j is refused', async (email) => {
    expect(problemsOf(await register(await startFoyer(), 'ada', email))).toEqual({
      email: ['This value is not a valid email address.'],
    });
  });

  // The SMTP server decodes punycode, so it reports each domain in Unicode.
  test.each([
    ['max@xn--mller-kva.test', 'max@müller.test', 'max@müller.test'],
    ['Max@STRAẞE.test', 'max@xn--strae-oqa.test', 'Max@straße.test'],
    ['Weiß@müller.test', 'WEISS@xn--mller-kva.test', 'Weiß@müller.test'],
    ['a@نامه\u200cای.test', 'a@xn--mgba3gch31f060k.test', 'a@نامه\u200cای.test'],
  ])('mail to %s goes there, also if a reset names %s', async (email, username, recipient) => {
    const smtp = await startSmtp();
    const foyer = await startFoyer({ SMTP_URL: smtp.url }, { realMailer: true });
    await foyer.signUp('max', { email });
    await foyer.visitor().post('/password/reset/request', { username });
    await foyer.context.courier.run();
    expect(smtp.received.map(({ recipients }) => recipients)).toEqual([[recipient], [recipient]]);
  });

  test.each([
    ['Ada@Example.test', ' ada@example.TEST', true],
    ['max@MÜLLER.test', 'max@xn--mller-kva.test', true],
    ['ada@ｅxample.test', 'ada@example.test', true],
    ['ａda@example.test', 'ada@example.test', false],
    ['\u212aim@example.test', 'kim@example.test', false],
    ['Émile@example.test', 'émile@example.test', false],
    ['weiß@example.test', 'weiss@example.test', false],
    ['max@STRAẞE.test', 'max@strasse.test', false],
    ['a@xn--abc-.test', 'a@abc.test', false],
    ['a@ü.test/b', 'a@ü.test', false],
    ['', '', false],
  ])('whether %j and %j are the same mailbox: %s', (one, other, expected) => {
    expect(isSameMailbox(one, other)).toBe(expected);
  });

  test('a user with no email is not found by a blank, and keeps their placeholder', async () => {
    const foyer = await startFoyer();
    const [{ id }] = await seedUsers(foyer, [['ada']]);
    await updateUser(foyer.db, id, { email: '', emailKey: ` ${id}` });
    await migrations['009-name-keys'].migrateData(foyer.db);
    for (const login of ['', ' ', ` ${id}`]) expect(await idOf(foyer, login)).toBeUndefined();
    expect(await foyer.rows('users')).toMatchObject([{ emailKey: ` ${id}` }]);
  });
});

test('all spellings of a name share one limit on guesses', async () => {
  const foyer = await startFoyer();
  await foyer.signUp('max', { email: 'max@müller.test' });
  const guess = async (login) => (await foyer.visitor().logIn(login, 'wrong')).status;
  for (let n = 0; n < 10; n++) {
    expect(await guess(`max${'\u200d'.repeat(n)}@müller.test`)).toBe(401);
  }
  expect(await guess('max@xn--mller-kva.test')).toBe(429);
});

test('a search finds the start of a name in any spelling', async () => {
  const foyer = await startFoyer();
  await seedUsers(foyer, [
    ['İpek', 'max@xn--mller-kva.test'],
    ['Οδυσσέας', 'o@example.test'],
  ]);
  const find = async (search) =>
    (await pageUsers(foyer.db, { search, limit: 9 })).items.map(({ username }) => username);
  for (const search of ['ip', 'max@', 'max@mü', 'max@xn--mller-kva.t']) {
    expect(await find(search)).toEqual(['İpek']);
  }
  expect(await find('ΟΔΥΣ')).toEqual(['Οδυσσέας']);
});

test('an import names the rows whose names repeat in another spelling, or deceive', async () => {
  const foyer = await startFoyer();
  const rows = [
    'ipek,max@müller.test',
    'İpek,b@example.test',
    'max,max@xn--mller-kva.test',
    '\u0430dmin,c@example.test',
    '\u3164\u3164,d\u3164@example.test',
  ];
  const file = lines('username,email,password', ...rows.map((row) => `${row},${HASH}`));
  expect((await importInto(foyer, file)).badRows).toEqual([
    'Line 3: username: It is already used on line 2.',
    'Line 4: email: It is already used on line 2.',
    `Line 5: username: ${MIXED}`,
    `Line 6: username: ${INVISIBLE} email: This value is not a valid email address.`,
  ]);
});

describe('for any name', () => {
  const unit = fc.constantFrom(...'aAiIİıßẞsΣςüＡǅΐﬁ- \u0307\u0308\u200c\u200d\u2800\u3164\ufe0f');
  const word = fc.string({ unit, minLength: 1, maxLength: 6 });
  const domain = fc.constantFrom('a.test', 'STRAẞE.test', 'xn--mller-kva.test', 'xn--a.b', 'Ü.ｂ');
  const email = fc.tuple(word, fc.oneof(domain, word)).map((parts) => parts.join('@'));

  test('case and Unicode form do not change its key', () => {
    const property = fc.property(word, (name) => {
      const forms = [name.toUpperCase(), name.toLowerCase(), name.normalize('NFD'), keyOf(name)];
      forms.push(name.toLocaleUpperCase('tr'), name.normalize('NFKC').toLowerCase());
      expect(forms.map(keyOf)).toEqual(forms.map(() => keyOf(name)));
    });
    fc.assert(property, { seed: 7, numRuns: 2000 });
  });

  test('the migration gives it the key that it is looked up under, over many pages', async () => {
    const foyer = await startFoyer();
    const pairs = fc.sample(fc.tuple(word, email), { seed: 7, numRuns: 2500 });
    const users = await seedUsers(
      foyer,
      pairs.map((_, n) => [`user${n}`]),
    );
    await foyer.db.transaction().execute(async (db) => {
      for (const [n, [username, email]] of pairs.entries()) {
        await updateUser(db, users[n].id, { username, email });
      }
      await migrations['009-name-keys'].migrateData(db);
    });

    const rows = await foyer.rows('users');
    const bare = (key) => key.split('\t')[0];
    expect(rows.map((row) => [row.usernameKey, row.emailKey].map(bare))).toEqual(
      rows.map((row) => [row.username, row.email].map(keyOf)),
    );
  });
});
