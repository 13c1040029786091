import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extract } from 'tar';
import { startFoyer } from '../server/foyer.ts';
import { freshStorage, runOn, scratchFolder } from '../server/storage.ts';

export const fixturesOf = (database, version = '0.1.0') =>
  fileURLToPath(new URL(`releases/${version}/${database}`, import.meta.url));

export const BACKUP = join(fixturesOf('sqlite'), 'backup.tar.gz');

/** The ids, cookies and tokens that go with the data. */
export const notesOf = (database) =>
  JSON.parse(readFileSync(join(fixturesOf(database), 'notes.json'), 'utf8'));

/** The settings for a data folder as the release left it, not yet migrated. */
export async function releasedSqlite() {
  const DATA_DIR = scratchFolder();
  await extract({ file: BACKUP, cwd: DATA_DIR });
  return { DATA_DIR, DATABASE_URL: '', APP_SECRET: '' };
}

export async function releasedPostgres() {
  const [storage, folder] = [await freshStorage(), fixturesOf('postgres')];
  await runOn(storage.DATABASE_URL, readFileSync(join(folder, 'dump.sql'), 'utf8'));
  cpSync(join(folder, 'files'), join(storage.DATA_DIR, 'files'), { recursive: true });
  return { ...storage, APP_SECRET: notesOf('postgres').appSecret };
}

/**
 * Starts the current app on the storage, with its clock a minute after the fixtures were recorded.
 */
export async function startAfter(notes, storage) {
  const foyer = await startFoyer({ RATE_LIMITS: 'off' });
  // The clock goes back first, or start-up would prune what has expired since.
  foyer.clock.advance(notes.recordedAt + 60_000 - Date.now());
  await foyer.restart(storage);
  const resume = ({ token, cookies }) =>
    Object.assign(foyer.visitor(), { token, cookies: { ...cookies } });
  return Object.assign(foyer, { notes, resume });
}

/** Starts the current app on the release's data, in the database that the tests run on. */
export const startUpgraded = async () =>
  process.env.TEST_DATABASE_URL
    ? startAfter(notesOf('postgres'), await releasedPostgres())
    : startAfter(notesOf('sqlite'), await releasedSqlite());
