import Sqlite from 'better-sqlite3';
import { sqlitePath } from '../../../src/server/db/connection.ts';
import { followPages } from '../../support/server/lists.ts';
import { signUpAs } from '../../support/server/seed.ts';
import { runOn } from '../../support/server/storage.ts';
import {
  notesOf,
  releasedPostgres,
  releasedSqlite,
  startAfter,
} from '../../support/upgrade/fixtures.ts';

const ORPHAN = "insert into accounts values ('orphan', 'Große Firma', 1)";

async function startWithOrphan() {
  if (process.env.TEST_DATABASE_URL) {
    const storage = await releasedPostgres();
    await runOn(storage.DATABASE_URL, ORPHAN);
    return startAfter(notesOf('postgres'), storage);
  }
  const storage = await releasedSqlite();
  new Sqlite(sqlitePath(storage.DATA_DIR)).exec(ORPHAN).close();
  return startAfter(notesOf('sqlite'), storage);
}

test("the release's accounts and events are in the admin's lists and totals", async () => {
  const foyer = await startWithOrphan();
  const admin = await signUpAs(foyer, 'newkeeper');
  const list = async (path, query) => (await followPages(admin, path, query)).flat();

  expect(await list('/admin/accounts', { search: 'ACM' })).toMatchObject([
    { name: 'Acme', hasActiveManager: true },
    { name: 'Acme', hasActiveManager: true },
  ]);
  expect(await list('/admin/accounts', { search: 'grosse', filter: 'unmanaged' })).toMatchObject([
    { id: 'orphan' },
  ]);

  const signUps = (await foyer.rows('events')).filter(({ type }) =>
    ['registered', 'user_created'].includes(type),
  );
  expect(signUps.length).toBeGreaterThan(5);
  expect(await list('/admin/events', { type: 'user.created' })).toHaveLength(signUps.length);
  expect(await list('/admin/events', { user: 'sam', type: 'user.created' })).toHaveLength(1);
  await foyer.app.pruner.run();
  const { days } = (await admin.get('/admin/overview')).body;
  expect(days.reduce((sum, day) => sum + day.signUps, 0)).toBe(signUps.length);
  expect(await foyer.rows('dailyTotals')).not.toEqual([]);
});
