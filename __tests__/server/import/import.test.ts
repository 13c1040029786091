import { importUsers } from '../../../src/server/features/import/import.service.ts';
import { openUserFile } from '../../../src/server/features/import/reading/user-file.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { followLink, signUpConfirmed } from '../../support/server/recovery.ts';
import { FOS_PASSWORDS, FOS_TABLE, HASH, importInto, lines, saved } from './import-support.ts';

const HEADER = 'id,username,email,password';
const row = (id, name, email = `${name}@example.test`) => `${id},${name},${email},${HASH}`;
const usersOf = (foyer) => foyer.db.selectFrom('users').selectAll().orderBy('createdAt').execute();

let foyer;
beforeEach(async () => {
  foyer = await startFoyer();
});

test('keeps ids, names as typed, roles, the enabled flag and the order', async () => {
  expect(await importInto(foyer, FOS_TABLE)).toMatchObject({ fresh: 7, disabled: 1, bad: 0 });

  const users = await usersOf(foyer);
  expect(users.map(({ id }) => id)).toEqual(['1', '2', '3', '4', '5', '6', '7']);
  expect(users[1]).toMatchObject({
    username: 'BcryptSalted',
    usernameKey: 'bcryptsalted',
    email: 'BcryptSalted@example.test',
    roles: ['ROLE_ADMIN'],
    enabled: true,
    emailVerified: true,
  });
  expect(users[6]).toMatchObject({ roles: [], enabled: false, emailVerified: false });
  expect(await foyer.rows('mails')).toEqual([]);
});

test.each(Object.keys(FOS_PASSWORDS).filter((name) => name !== 'disabled'))(
  '%s logs in with the old password, and is rehashed then',
  async (name) => {
    await importInto(foyer, FOS_TABLE);
    const hashNow = async () =>
      (await usersOf(foyer)).find((u) => u.username === name).passwordHash;
    const imported = await hashNow();

    expect((await foyer.visitor().logIn(name, `x${FOS_PASSWORDS[name]}`)).status).toBe(401);
    expect(await hashNow()).toBe(imported);
    expect((await foyer.visitor().logIn(name, FOS_PASSWORDS[name])).status).toBe(200);
    expect(await hashNow()).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect((await foyer.visitor().logIn(name, FOS_PASSWORDS[name])).status).toBe(200);
  },
);

test('a disabled user, and one with no password, cannot log in', async () => {
  await importInto(foyer, FOS_TABLE);
  await importInto(foyer, lines(HEADER, '8,social,social@example.test,NULL'));

  expect((await foyer.visitor().logIn('disabled', FOS_PASSWORDS.disabled)).status).toBe(401);
  expect((await foyer.visitor().logIn('social', 'NULL')).status).toBe(401);
  expect((await usersOf(foyer)).find(({ id }) => id === '8').passwordHash).toBeNull();
});

test('a username that is an email logs in, also where verification is required', async () => {
  await foyer.restart({ EMAIL_VERIFICATION: 'required' });
  await importInto(foyer, lines(HEADER, row(1, 'old@example.test', 'new@example.test')));

  const client = foyer.visitor();
  expect((await client.logIn('old@example.test', 'short1')).status).toBe(200);
  expect((await client.profile()).body).toMatchObject({ id: '1', email: 'new@example.test' });
});

test('a second run changes nothing, even after a login and a new username', async () => {
  await importInto(foyer, FOS_TABLE);
  const client = foyer.visitor();
  await client.logIn('BcryptSalted', 'short1');
  const renamed = await client.patch('/profile/2', {
    username: 'anew',
    current_password: 'short1',
  });
  expect(renamed.status).toBe(204);
  const before = await usersOf(foyer);

  expect(await importInto(foyer, FOS_TABLE)).toMatchObject({ fresh: 0, present: 7, bad: 0 });
  expect(await usersOf(foyer)).toEqual(before);
});

test('without an id column users get new ids, once', async () => {
  const file = lines('username,email,password', `ada,ada@example.test,${HASH}`);
  await importInto(foyer, file);

  expect(await importInto(foyer, file)).toMatchObject({ fresh: 0, present: 1 });
  expect(await usersOf(foyer)).toMatchObject([{ id: expect.stringMatching(/^[\da-f-]{36}$/) }]);
});

test('a dry run counts and saves nothing', async () => {
  expect(await importInto(foyer, FOS_TABLE, { dryRun: true })).toMatchObject({ fresh: 7 });
  expect(await usersOf(foyer)).toEqual([]);
});

describe('bad rows', () => {
  const FILE = lines(
    HEADER,
    row(1, 'ada'),
    row(1, 'bob'),
    row(3, 'ADA', 'third@example.test'),
    row(4, 'cyd', 'Ada@Example.test'),
    row(5, 'Taken', 'fifth@example.test'),
    row(6, 'eve', 'taken@example.test'),
    row(90, 'fay'),
    '8,,nowhere,hunter2',
    row(9, 'gus'),
  );
  let before;

  beforeEach(async () => {
    await importInto(foyer, lines(HEADER, row(90, 'taken')));
    before = await usersOf(foyer);
  });

  test('are each named by line and cause, and keep all the others out', async () => {
    const { badRows, refused } = await importInto(foyer, FILE);

    expect(badRows).toEqual([
      'Line 3: id: It is already used on line 2.',
      'Line 4: username: It is already used on line 2.',
      'Line 5: email: It is already used on line 2.',
      'Line 6: username: It belongs to another user in Foyer.',
      'Line 7: email: It belongs to another user in Foyer.',
      'Line 8: id: It belongs to another user in Foyer.',
      expect.stringMatching(/^Line 9: username: .*blank.* email: .*valid.* password: .*bcrypt/),
    ]);
    expect(badRows.join()).not.toContain('hunter2');
    expect(refused).toBe(true);
    expect(await usersOf(foyer)).toEqual(before);
  });

  test('are left out when that is asked for', async () => {
    expect(await importInto(foyer, FILE, { skipBadRows: true })).toMatchObject({
      fresh: 2,
      bad: 7,
    });
    expect((await usersOf(foyer)).map(({ id }) => id).sort()).toEqual(['1', '9', '90']);
  });
});

test('a long file is checked as a whole, and every bad row of it is named', async () => {
  const rows = Array.from({ length: 1200 }, (_, index) => row(index, `user${index}`));
  const { badRows } = await importInto(foyer, lines(HEADER, ...rows, ...rows));

  expect(badRows).toHaveLength(1200);
  expect(badRows.at(-1)).toBe('Line 2401: id: It is already used on line 1201.');
});

test('a file that breaks off, or has no rows, imports nothing', async () => {
  const broken = lines(HEADER, row(1, 'ada'), '2,"bob');
  await expect(importInto(foyer, broken)).rejects.toThrow('line 3 has a quote that is not closed');
  await expect(importInto(foyer, lines(HEADER))).rejects.toThrow('The file holds no users.');
  expect(await usersOf(foyer)).toEqual([]);
});

test('a sign-up between the check and the saving stops the whole import', async () => {
  const file = await openUserFile(saved(lines(HEADER, row(1, 'ada'), row(2, 'bob'), '3,,,')), {});
  const onBadRow = () => foyer.signUp('bob');

  await expect(importUsers(foyer.context, file, { skipBadRows: true, onBadRow })).rejects.toThrow(
    'Nothing was imported',
  );
  expect(await usersOf(foyer)).toMatchObject([{ username: 'bob' }]);
});

test('does not take an email that is reserved for an undo', async () => {
  const ada = await signUpConfirmed(foyer, 'ada');
  await ada.patch(`/profile/${ada.id}`, { email: 'eve@example.test', current_password: PASSWORD });
  await followLink(foyer, 'eve@example.test', '/email/verify');

  const result = await importInto(foyer, lines(HEADER, row(1, 'other', 'ada@example.test')));
  expect(result).toMatchObject({ refused: true, bad: 1 });
  await followLink(foyer, 'ada@example.test', '/email/undo');
});
