import fc from 'fast-check';
import iconv from 'iconv-lite';
import { toCandidate } from '../../../src/server/features/import/candidates.ts';
import { openUserFile } from '../../../src/server/features/import/reading/user-file.ts';
import { HASH, lines, saved } from './import-support.ts';

async function read(content, options = {}) {
  const rows = [];
  for await (const entries of (await openUserFile(saved(content), options)).batches) {
    rows.push(...entries.map((entry) => ('cause' in entry ? entry : toCandidate(entry))));
  }
  return rows;
}

const USERS = [
  {
    id: '1',
    username: 'Jürgen',
    email: 'j@example.test',
    passwordHash: HASH,
    roles: ['ROLE_ADMIN'],
    enabled: true,
  },
  {
    id: '2',
    username: 'zoë',
    email: 'z@example.test',
    passwordHash: null,
    roles: [],
    enabled: false,
  },
];
const CELLS = [
  ['id', 'username', 'email', 'salt', 'password', 'roles', 'enabled'],
  ['1', 'Jürgen', 'j@example.test', '', HASH, 'a:1:{i:0;s:10:"ROLE_ADMIN";}', '1'],
  ['2', 'zoë', 'z@example.test', '', '', '', '0'],
];
const quoted = (cell) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
const table = (delimiter = ',', write = quoted) =>
  lines(...CELLS.map((cells) => cells.map(write).join(delimiter)));
const CSV = table();
const OBJECTS = USERS.map(({ passwordHash, id, ...user }) => ({
  ...user,
  id: Number(id),
  password: passwordHash,
}));
const JSON_LIST = JSON.stringify(OBJECTS, null, 2);
const encoded = (text, encoding, addBOM = false) => iconv.encode(text, encoding, { addBOM });

test.each(
  Object.entries({
    'clean CSV': CSV,
    'a byte-order mark': encoded(CSV, 'utf8', true),
    'UTF-16 with tabs, as Excel saves it': encoded(
      table('\t').replaceAll('\n', '\r\n'),
      'utf16le',
      true,
    ),
    'UTF-16BE': encoded(CSV, 'utf16be', true),
    'UTF-16 with no mark': encoded(CSV, 'utf16le'),
    'Windows-1252': encoded(CSV, 'windows-1252'),
    'old Mac line ends, and none at the end': CSV.trim().replaceAll('\n', '\r'),
    semicolons: table(';'),
    'spaces around values': table(' , '),
    'tabs and no quotes, as mysql --batch prints it': table('\t', (cell) => cell || 'NULL'),
    'backslashes, as INTO OUTFILE writes them': table(',', (cell) =>
      cell ? `"${cell.replaceAll('"', '\\"')}"` : '\\N',
    ),
    '\\N': table(',', (cell) => quoted(cell) || '\\N'),
    'other column names': CSV.replace(
      /.*/,
      'ID,User Name,E-Mail,Salt,PASSWORD_HASH,Roles,is_active',
    ),
    'blank rows': CSV.replaceAll('\n', '\n\n  \n,,,,,,\n'),
    'a separator after each row': CSV.replaceAll('\n', ',\n'),
    'a title above the header': `sep=;\n"All users, with email\n\n${table(';')}`,
    'whole numbers with a point': CSV.replace(/\b([012])(,|$)/gm, '$1.0$2'),
    'a JSON list': JSON_LIST,
    'JSON in UTF-16': encoded(JSON_LIST, 'utf16le', true),
    'JSON with one user a line': lines(
      ...OBJECTS.map((user) => JSON.stringify({ groups: [], ...user })),
    ),
    'a JSON list under a key': JSON.stringify({ count: 2, fos_user: OBJECTS }, null, 2),
    "phpMyAdmin's JSON": JSON.stringify([{ type: 'header' }, { type: 'table', data: OBJECTS }]),
  }),
)('reads %s', async (_name, content) => {
  expect(await read(content)).toMatchObject(USERS);
});

test.each([
  [
    'another code page',
    encoded(CSV.replace('zoë', 'Зоенька'), 'windows-1251'),
    /Line 3 .* --encoding/,
  ],
  [
    'two encodings',
    Buffer.concat([Buffer.from(CSV), encoded('3,é', 'latin1')]),
    /UTF-8 on line 2 and another on line 4/,
  ],
  ['a workbook', Buffer.from('504b03041400', 'hex'), /workbook/],
  ['nothing in it', '\n', /empty/],
  ['no header', CSV.replace(/.*\n/, ''), /No header/],
  ['a missing column', CSV.replace('password', 'secret'), /line 1 has no password column/],
  ['a column twice', CSV.replace('salt', 'EMAIL'), /Line 1 names the email column twice/],
  ['broken JSON', JSON_LIST.replace('"email":', '"email"'), /JSON .* line 4\./],
  ['JSON that is cut off', JSON_LIST.slice(0, -2), /cut off/],
])('a file with %s is refused with the cause', async (_name, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a named encoding is used, and checked', async () => {
  const content = encoded(CSV.replace('Jürgen', 'Юрген'), 'windows-1251');

  expect((await read(content, { encoding: 'windows-1251' }))[0].username).toBe('Юрген');
  expect((await read(content, { encoding: 'utf-8' }))[0].cause).toContain('wrong encoding');
  await expect(read(content, { encoding: 'klingon' })).rejects.toThrow('klingon is unknown');
});

test('a bad row is placed where it starts', async () => {
  const csv = lines(
    'Users',
    'username,email,password,bio',
    'ada,a@example.test,,"two\r\nlines"',
    '',
    'Total',
    'a,b,c,d,e',
  );
  expect(await read(csv)).toMatchObject([
    { line: 3, username: 'ada' },
    { line: 6, cause: 'The header has 4 columns and this row 1.' },
    { line: 7, cause: expect.stringContaining('needs quotes') },
  ]);

  expect(await read('[\n{\n"username": "ada"\n}, 7]')).toEqual([
    { line: 2, entry: 1, cause: 'There is no email or password key.' },
    { line: 4, entry: 2, cause: expect.stringContaining('not an object') },
  ]);
});

test('a character or a line end may straddle two reads of the file', async () => {
  const start = 'bio,username,email,password\r\n';
  for (const before of [2, 3, 22, 23]) {
    const content = `${start}${'x'.repeat(65536 - start.length - before)},😀😀,a@example.test,\r\n,bob,b@example.test,`;
    expect(await read(content)).toMatchObject([{ username: '😀😀' }, { line: 3, username: 'bob' }]);
  }
});

const readOne = async (changes) => (await read(JSON.stringify([{ ...OBJECTS[0], ...changes }])))[0];

test.each([
  [{ roles: 'a:2:{i:0;s:9:"ROLE_USER";i:3;s:6:"ROLE_A";}' }, { roles: ['ROLE_A'] }],
  [{ roles: '{"1":"ROLE_A"}' }, { roles: ['ROLE_A'] }],
  [{ roles: '{ROLE_A,ROLE_B}' }, { roles: ['ROLE_A', 'ROLE_B'] }],
  [{ enabled: 'f' }, { enabled: false }],
  [{ locked: 1 }, { enabled: false }],
  [{ locked: null, expired: '0' }, { enabled: true }],
  [{ username: 'null' }, { username: 'null' }],
])('%j is read as %j', async (changes, expected) => {
  expect(await readOne(changes)).toMatchObject(expected);
});

test.each([
  { id: '1.2E+11' },
  { id: '../2' },
  { id: null },
  { id: 2 ** 60 },
  { username: 'a\u0000b' },
  { username: { first: 'ada' } },
  { enabled: 'maybe' },
  { enabled: null },
  { roles: 'a:2:{i:0;s:6:"ROLE_A";}' },
  { roles: ['ROLE_A,ROLE_ADMIN'] },
  { password: HASH.slice(0, 50) },
  { password: HASH.replace('$10$', '$31$') },
  { password: `$argon2id$v=19$m=4194304,t=4,p=1$${'A'.repeat(22)}$${'A'.repeat(43)}` },
])('%j is a bad row', async (changes) => {
  expect((await readOne(changes)).cause).toMatch(new RegExp(`^${Object.keys(changes)[0]}: `));
});

test('no text in another column moves a value or a line', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'",;\t\n \\é[{') });
  const property = fc.asyncProperty(
    text,
    fc.constantFrom(',', ';', '\t'),
    async (bio, delimiter) => {
      const rows = [
        ['bio', 'username', 'email', 'password'],
        [`"${bio.replaceAll('"', '""')}"`, 'ada', 'a@example.test', HASH],
        ['', 'bob', 'b@example.test', ''],
      ];
      expect(await read(lines(...rows.map((cells) => cells.join(delimiter))))).toMatchObject([
        { line: 2, username: 'ada', passwordHash: HASH },
        { line: 2 + bio.split('\n').length, username: 'bob' },
      ]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
