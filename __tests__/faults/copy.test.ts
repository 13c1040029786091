import { readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { URI } from 'otpauth';
import { openDatabase } from '../../src/server/db/connection.ts';
import { startPostgres } from '../support/postgres.ts';
import { createAccount, upload } from '../support/server/accounts.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { PASSWORD } from '../support/server/client.ts';
import { listTables, startOnSqlite, stop } from '../support/server/data.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { addNotes, readNotes, writeNote } from '../support/server/notes-feature.ts';
import { runFoyer } from '../support/server/process.ts';
import { seedUsers, signUpAs } from '../support/server/seed.ts';
import { freshStorage } from '../support/server/storage.ts';

let postgres, foyer, ada, target;

beforeAll(async () => {
  postgres = await startPostgres();
}, 60_000);
afterAll(() => postgres.remove());

beforeEach(async () => {
  foyer = await startOnSqlite();
  ada = await signUpAs(foyer, 'ada');
  target = await freshStorage(postgres.url);
});

const copy = (settings, ...args) =>
  runFoyer(['db', 'copy', ...args], { env: { ...foyer.env, ...settings } });

/** Every row of every table, as the app reads it. */
async function dump({ DATA_DIR: dataDir, DATABASE_URL: databaseUrl }) {
  const db = await openDatabase({ dataDir, databaseUrl });
  onCleanUp(() => db.destroy());
  const tables = {};
  for (const name of await listTables(db)) {
    const rows = await db.selectFrom(name).selectAll().execute();
    tables[name] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return tables;
}

test('every row arrives, and sessions, second factors and files go on working', async () => {
  const account = await createAccount(ada, 'Zoë\'s "team" \\ $1');
  const file = `${account}/files/${(await upload(ada, account, 'Some text')).body.id}`;
  await foyer.db.updateTable('events').set({ detail: '🦊 on two\nlines' }).execute();
  const totp = URI.parse((await ada.post('/totp', { current_password: PASSWORD })).body.uri);
  await ada.post('/totp/confirm', { code: totp.generate() });
  await seedUsers(
    foyer,
    Array.from({ length: 7000 }, (_, n) => [`user${n}`]),
  );
  await stop(foyer);

  const { code, stdout } = await copy({}, target.DATABASE_URL, '--json');
  expect(code).toBe(0);
  const { tables, secretFile } = JSON.parse(stdout);
  expect(tables).toMatchObject({ users: 7001, files: 1, authenticators: 1 });
  expect(await dump(target)).toEqual(await dump(foyer.env));

  const APP_SECRET = readFileSync(secretFile, 'utf8');
  await foyer.restart({ DATABASE_URL: target.DATABASE_URL, APP_SECRET });
  expect((await ada.get(`${file}/content`)).body).toBe('Some text');
  expect((await ada.get('/admin/users?search=user6999')).body).toHaveLength(1);
  const phone = foyer.visitor();
  const { challenge } = (await phone.logIn('ada')).body;
  const next = totp.generate({ timestamp: Date.now() + 30_000 });
  expect((await phone.post('/login/second-factor', { challenge, code: next })).status).toBe(200);
}, 60_000);

test('the tables of a dropped feature arrive too, and the feature finds them when it is back', async () => {
  // Only this process has the feature. For the command, it has been dropped.
  addNotes();
  await stop(foyer);
  await foyer.restart();
  await writeNote(foyer, 'ada', ada.id);
  await foyer.db.deleteFrom('notes').where('id', '=', 'seeded').execute();
  await stop(foyer);

  const { tables, secretFile } = JSON.parse((await copy({}, target.DATABASE_URL, '--json')).stdout);
  expect(tables.notes).toBe(1);
  const APP_SECRET = readFileSync(secretFile, 'utf8');
  await foyer.restart({ DATABASE_URL: target.DATABASE_URL, APP_SECRET });
  expect(await readNotes(foyer)).toEqual([{ id: 'ada', pinned: true }]);
});

test('a table that no migration creates stops the copy, unless it is empty', async () => {
  await sql`create table stray as select 'a row' as id`.execute(foyer.db);
  await stop(foyer);
  expect(await copy({}, target.DATABASE_URL)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^The table stray has rows, but no migration creates it/),
  });
  expect(await dump(target)).toEqual({});

  await foyer.restart();
  await foyer.db.deleteFrom('stray').execute();
  await stop(foyer);
  expect((await copy({}, target.DATABASE_URL)).code).toBe(0);
});

test("another program's table in the target is left alone", async () => {
  await stop(foyer);
  const db = await openDatabase({ databaseUrl: target.DATABASE_URL });
  onCleanUp(() => db.destroy());
  await sql`create table orders (id text)`.execute(db);

  // The table looks empty to the copy, because this row is not committed yet.
  await db.transaction().execute(async (other) => {
    await other.insertInto('orders').values({ id: 'o1' }).execute();
    expect((await copy({}, target.DATABASE_URL)).code).toBe(0);
  });
  expect(await db.selectFrom('orders').selectAll().execute()).toEqual([{ id: 'o1' }]);
}, 60_000);

test('a row that PostgreSQL refuses leaves the target untouched, so the copy can be repeated', async () => {
  const setDetail = (detail) => foyer.db.updateTable('events').set({ detail }).execute();
  await setDetail('a NUL: \0');
  await stop(foyer);
  expect(await copy({}, target.DATABASE_URL)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^The table events was refused .* Nothing was copied\.\n$/),
  });
  expect(await dump(target)).toEqual({});

  await foyer.restart();
  await setDetail(null);
  await stop(foyer);
  expect((await copy({ DATABASE_URL: target.DATABASE_URL })).stdout).toContain(
    `Set APP_SECRET to the text in ${foyer.env.DATA_DIR}/secret.`,
  );
});

test('a running source, a wrong secret and a target in use are each refused', async () => {
  const refusal = (message) => ({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(await copy({}, target.DATABASE_URL)).toMatchObject(refusal(/Stop Foyer first/));
  await stop(foyer);
  const withNewSecret = { DATABASE_URL: target.DATABASE_URL, APP_SECRET: target.APP_SECRET };
  expect(await copy(withNewSecret)).toMatchObject(refusal(/APP_SECRET is not/));
  expect(await dump(target)).toEqual({});

  const other = await startFoyer(target);
  await other.signUp('bob');
  await stop(other);
  const before = await dump(target);
  expect(await copy({}, target.DATABASE_URL)).toMatchObject(refusal(/is not empty/));
  expect(await dump(target)).toEqual(before);
}, 60_000);
