import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { sql } from 'kysely';
import { signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';

const onSqlite = { DATABASE_URL: '', APP_SECRET: '' };

describe('start-up', () => {
  test('stops when APP_SECRET has changed, and works again with the old one', async () => {
    const foyer = await startFoyer({ APP_SECRET: 'the first of two secrets' });
    const ada = await foyer.signUp('ada');
    await expect(foyer.restart({ APP_SECRET: 'the second of two secrets' })).rejects.toThrow(
      /^APP_SECRET is not/,
    );
    await foyer.restart({ APP_SECRET: 'the first of two secrets' });
    expect((await ada.refresh()).status).toBe(200);
  });

  test('refuses a database from a newer release', async () => {
    const foyer = await startFoyer();
    await foyer.db.insertInto('migrations').values({ name: '999-later' }).execute();
    await expect(foyer.restart()).rejects.toThrow('newer release');
  });

  test('keeps the secret and the database from other users of the machine', async () => {
    const { config } = await startFoyer(onSqlite);
    for (const name of ['secret', 'foyer.db'])
      expect(statSync(join(config.dataDir, name)).mode & 0o077).toBe(0);
  });
});

describe('SQLite', () => {
  test('writes ahead, with full sync', async () => {
    const { db } = await startFoyer(onSqlite);
    const { rows } = await sql`select * from pragma_journal_mode, pragma_synchronous`.execute(db);
    expect(rows).toEqual([{ journalMode: 'wal', synchronous: 2 }]);
  });

  test('while another connection holds the write lock, reads go on and writes wait', async () => {
    const foyer = await startFoyer(onSqlite);
    const ada = await foyer.signUp('ada');
    const other = new Database(join(foyer.config.dataDir, 'foyer.db')).exec('begin immediate');

    const signUp = foyer.visitor().post('/register', signUpForm('bob'));
    expect(await Promise.race([signUp, sleep(200, 'waiting')])).toBe('waiting');
    expect((await ada.profile()).status).toBe(200);
    other.exec('commit').close();
    expect((await signUp).status).toBe(201);
  });
});
