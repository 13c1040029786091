import { sql } from 'kysely';
import { migrate } from '../../../src/server/db/migrate.ts';
import { listTables } from '../../support/server/data.ts';
import { startUpgraded } from '../../support/upgrade/fixtures.ts';

test('a post keeps its author', async () => {
  const foyer = await startUpgraded();
  expect((await foyer.resume(foyer.notes.content.browser).get('/posts')).body).toMatchObject([
    { title: 'Hello', author: { username: 'sam' } },
  ]);
});

test('a posts table that a fork of 0.1.0 has changed is left as it is', async () => {
  const { db } = await startUpgraded();
  await sql`delete from feature_migrations where feature = 'posts'`.execute(db);
  await sql`alter table posts rename to articles`.execute(db);
  await migrate(db);
  expect(await listTables(db)).not.toContain('posts');
});
