import { sql } from 'kysely';
import { openDatabase } from '../../../src/server/db/connection.ts';
import { migrate } from '../../../src/server/db/migrate.ts';
import { migrations } from '../../../src/server/db/migrations/index.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { startOnSqlite } from '../../support/server/data.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import {
  addManifest,
  addNotes,
  NOTES,
  readNotes,
  writeNote,
} from '../../support/server/notes-feature.ts';
import { freshStorage } from '../../support/server/storage.ts';

const SEEDED = { id: 'seeded', pinned: false };
const FIRST = { '001-create': NOTES['001-create'] };

async function emptyDatabase() {
  const db = await openDatabase(loadConfig(await freshStorage()));
  onCleanUp(() => db.destroy());
  return db;
}

test('run on a new database, after those of the core, and only once', async () => {
  addNotes();
  const db = await emptyDatabase();
  await migrate(db);
  await migrate(db);
  expect(await readNotes({ db })).toEqual([SEEDED]);
});

test('reach an existing database when the feature is added, and when it gains another', async () => {
  const foyer = await startFoyer();
  const drop = addNotes(FIRST);
  await foyer.restart();
  expect(await foyer.rows('notes')).toEqual([{ id: 'seeded', userId: null }]);
  drop();
  addNotes();
  await foyer.restart();
  expect(await readNotes(foyer)).toEqual([SEEDED]);
});

test('run by number and then by feature, and two features may use the same name', async () => {
  const ran = [];
  const noting = (feature, ...names) => {
    const step = (name) => Object.assign(() => [], { migrateData: () => ran.push(feature + name) });
    const entries = names.map((name) => [name, step(name)]);
    addManifest({ name: feature, migrations: Object.fromEntries(entries) });
  };
  noting('b', '10-x', '1-x');
  noting('a', '9-x', '1-x');
  await migrate(await emptyDatabase());
  expect(ran).toEqual(['a1-x', 'b1-x', 'a9-x', 'b10-x']);
});

test("share the core's transaction, so one that fails leaves nothing behind", async () => {
  const drop = addNotes({
    ...NOTES,
    '003-broken': () => ['alter table nowhere add column x text'],
  });
  const db = await emptyDatabase();
  // `toThrow` would not do: SQLite's error class may come from the sandbox of another test file.
  const naming = (table) => ({ message: expect.stringContaining(table) });
  await expect(migrate(db)).rejects.toThrow(/migration notes\/003-broken failed .*nowhere/);
  for (const table of ['users', 'notes']) {
    await expect(db.selectFrom(table).selectAll().execute()).rejects.toMatchObject(naming(table));
  }
  drop();
  addNotes();
  await migrate(db);
  expect(await readNotes({ db })).toEqual([SEEDED]);
});

test('a dropped feature keeps its rows for its return, except those of a deleted user', async () => {
  const drop = addNotes();
  const foyer = await startFoyer();
  const [ada, bob] = [await foyer.signUp('ada'), await foyer.signUp('bob')];
  await writeNote(foyer, 'ada', ada.id);
  await writeNote(foyer, 'bob', bob.id);

  drop();
  await foyer.restart();
  const left = await bob.post(`/profile/${bob.id}/delete`, { current_password: PASSWORD });
  expect(left.status).toBe(204);

  addNotes();
  await foyer.restart();
  expect(await readNotes(foyer)).toEqual([{ id: 'ada', pinned: true }, SEEDED]);
});

test('a database opens after migration 004 was deleted, but not after any other was', async () => {
  const db = await emptyDatabase();
  await migrate(db);
  const all = { ...migrations };
  onCleanUp(() => {
    for (const name of Object.keys(migrations)) delete migrations[name];
    Object.assign(migrations, all);
  });
  delete migrations['004-posts'];
  await migrate(db);
  delete migrations['006-cards'];
  await expect(migrate(db)).rejects.toThrow(/it has migration 006-cards.* older backup\.$/);
});

describe('a database from a newer release is refused', () => {
  test('if it has a later migration of a feature that is here', async () => {
    const drop = addNotes();
    const db = await emptyDatabase();
    await migrate(db);
    drop();
    addNotes(FIRST);
    await expect(migrate(db)).rejects.toThrow(
      /newer release .* notes\/002-pin.* renamed or removed/,
    );
  });

  test('if a later version added a feature to it, and not if an earlier one did', async () => {
    const drop = addNotes(FIRST);
    const db = await emptyDatabase();
    await migrate(db);
    drop();
    const appliedBy = (version) => db.updateTable('featureMigrations').set({ version }).execute();
    await appliedBy('0.0.9');
    await migrate(db);
    await appliedBy('1000.0.0');
    await expect(migrate(db)).rejects.toThrow(
      /newer release .* notes\/001-create.* was dropped.* package\.json: \S+ is lower than 1000\.0\.0/,
    );
  });
});

test('every reference to a user or an account says `on delete`, so a dropped feature blocks no deletion', async () => {
  const { db } = await startOnSqlite();
  const { rows } = await sql`
    select tables.name || '.' || keys."from" as name, keys.on_delete as action
    from sqlite_schema tables, pragma_foreign_key_list(tables.name) keys
    where keys."table" in ('users', 'accounts')`.execute(db);
  expect(rows.length).toBeGreaterThan(10);
  const blocking = rows.filter(({ action }) => !['CASCADE', 'SET NULL'].includes(action));
  expect(blocking.map(({ name }) => `Add "on delete cascade" or "set null" to ${name}`)).toEqual(
    [],
  );
});
