import Database from 'better-sqlite3';
import fc from 'fast-check';
import { sql } from 'kysely';
import { openDatabase, sqlitePath } from '../../../src/server/db/connection.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { scratchFolder } from '../../support/server/storage.ts';

/** A table of notes, and a connection of its own that sees only what is committed. */
async function openNotes() {
  const dataDir = scratchFolder();
  const db = await openDatabase({ dataDir });
  await sql`create table notes (
    id integer primary key, body, parent references notes deferrable initially deferred
  )`.execute(db);
  const observer = new Database(sqlitePath(dataDir));
  onCleanUp(() => db.destroy().then(() => observer.close()));
  const stored = () => observer.prepare('select id from notes order by id').pluck().all();
  const add = (to, note) => to.insertInto('notes').values(note).execute();
  const transact = (work) => db.transaction().execute(work);
  return { db, stored, add, transact, write: (note) => transact((tx) => add(tx, note)) };
}

const codesOf = async (writes) =>
  (await Promise.allSettled(writes)).map(({ reason }) => reason?.code ?? 'stored');

test('transactions that queue share a commit, sixteen at most', async () => {
  const { write, stored } = await openNotes();
  const seen = await Promise.all(
    Array.from({ length: 20 }, (_, id) => write({ id }).then(() => stored().length)),
  );
  expect(seen).toEqual([...Array(16).fill(16), ...Array(4).fill(20)]);
});

test('whatever queues together, a write is stored if it succeeds, and before it says so', async () => {
  const { db, add, transact, write, stored } = await openNotes();
  const WRITES = {
    transaction: (id) => write({ id }),
    statement: (id) => add(db, { id }),
    refused: (id) => transact((tx) => add(tx, { id }).then(() => Promise.reject(new Error('No')))),
  };
  const queues = fc.array(fc.constantFrom(...Object.keys(WRITES)), { maxLength: 24, size: 'max' });
  const property = fc.asyncProperty(queues, async (kinds) => {
    await db.deleteFrom('notes').execute();
    const outcomes = await Promise.all(
      kinds.map((kind, id) =>
        WRITES[kind](id).then(
          () => stored().includes(id),
          (error) => error.message,
        ),
      ),
    );
    expect(outcomes).toEqual(kinds.map((kind) => (kind === 'refused' ? 'No' : true)));
    expect(stored()).toEqual([...kinds.keys()].filter((id) => kinds[id] !== 'refused'));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a transaction that clashes with the one before it can then read that one', async () => {
  const { write, stored } = await openNotes();
  const [, seen] = await Promise.all([write({ id: 1 }), write({ id: 1 }).catch(stored)]);
  expect(seen).toEqual([1]);
});

test('savepoints need no temporary file', async () => {
  const { db } = await openNotes();
  const IN_MEMORY = 2;
  expect((await sql`pragma temp_store`.execute(db)).rows).toEqual([{ tempStore: IN_MEMORY }]);
});

test('a commit that fails, fails all who shared it, and no later write', async () => {
  const { db, add, write, stored } = await openNotes();
  const writes = [write({ id: 1 }), write({ id: 2, parent: 9 }), write({ id: 3 })];
  expect(await codesOf(writes)).toEqual(Array(3).fill('SQLITE_CONSTRAINT_FOREIGNKEY'));
  await Promise.all([write({ id: 4 }), add(db, { id: 5 })]);
  expect(stored()).toEqual([4, 5]);
});

test('when SQLite rolls back by itself, those who waited for the commit hear why', async () => {
  const { db, write, stored } = await openNotes();
  await sql`pragma max_page_count = 10`.execute(db);
  const writes = [write({ id: 1 }), write({ id: 2, body: 'x'.repeat(1e5) }), write({ id: 3 })];
  expect(await codesOf(writes)).toEqual(['SQLITE_FULL', 'SQLITE_FULL', 'stored']);
  expect(stored()).toEqual([3]);
});
