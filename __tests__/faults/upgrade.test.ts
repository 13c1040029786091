import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { migrations } from '../../src/server/db/migrations/index.ts';
import { startPostgres } from '../support/postgres.ts';
import { runFoyer } from '../support/server/process.ts';
import { freshStorage, scratchFolder } from '../support/server/storage.ts';
import { BACKUP, notesOf, releasedSqlite, startAfter } from '../support/upgrade/fixtures.ts';
import { USERS } from '../support/upgrade/names.ts';

const notes = notesOf('sqlite');

let postgres;

beforeAll(async () => {
  postgres = await startPostgres();
}, 60_000);
afterAll(() => postgres.remove());

async function succeed(args, env) {
  const { code, stdout, stderr } = await runFoyer([...args, '--json'], { env });
  expect([code, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

async function expectAllToWork(storage) {
  const foyer = await startAfter(notes, storage);
  for (const [username, email] of [...USERS, ['İpek', 'ipek']]) {
    expect((await foyer.logIn(username)).id).toBe(notes.names.ids[username]);
    expect((await foyer.logIn(email)).id).toBe(notes.names.ids[username]);
  }
  const { browser, account, fileId } = notes.content;
  const sam = foyer.resume(browser);
  expect((await sam.refresh()).status).toBe(200);
  expect((await sam.get(`${account}/files/${fileId}/content`)).body).toBe('Some text');
}

test('a backup of the last release is restored', async () => {
  const storage = { DATA_DIR: scratchFolder(), DATABASE_URL: '', APP_SECRET: '' };
  await succeed(['restore', BACKUP], storage);
  await expectAllToWork(storage);
});

test('data of the last release is copied to PostgreSQL', async () => {
  const source = await releasedSqlite();
  // A fork that has deleted this migration has to drop its table before a copy.
  if (!('004-posts' in migrations)) {
    new Database(join(source.DATA_DIR, 'foyer.db')).exec('drop table posts').close();
  }
  const { DATABASE_URL } = await freshStorage(postgres.url);
  const { secretFile } = await succeed(['db', 'copy', DATABASE_URL], source);
  const APP_SECRET = readFileSync(secretFile, 'utf8').trim();
  await expectAllToWork({ ...source, DATABASE_URL, APP_SECRET });
});

test('a command finds each of two users who share a key', async () => {
  const storage = await releasedSqlite();
  for (const username of ['admin', 'admin\u200d']) {
    expect(await succeed(['users', 'promote', username], storage)).toMatchObject({
      id: notes.names.ids[username],
      changed: true,
    });
  }
});
