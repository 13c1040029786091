import { sql } from 'kysely';
import { hash } from 'node:crypto';
import { columnTypes, type Migration } from '../../../src/server/db/migrations/columns.ts';
import { migrations } from '../../../src/server/db/migrations/index.ts';
import { manifests } from '../../../src/server/shared/listed-manifests.ts';
import { startFoyer } from '../../support/server/foyer.ts';

/** Databases have run these as they are. Add a line for a new migration, and never change one. */
const RELEASED = {
  '001-users': '436e1d7d87190143',
  '002-mail-and-activity': '71b6b10a95c645dc',
  '003-accounts': '59c2404235ca4925',
  '004-posts': 'bed23261e479520e',
  '005-login-methods': '8d745721918cb7f6',
  '006-cards': 'c47cf9c76acb2ff6',
  '007-identities': '5e35f5eeb4f51c1d',
  '008-login-flow': '314c5126ef974616',
  '009-name-keys': '643d5437104296e2',
  '010-feature-migrations': 'a1c0d8846057a5dc',
  '011-expiry-indexes': '812886bd75ecdd7a',
  '012-app-secrets': '9a0770b38aa1d886',
  '013-file-sizes': '2d7e60d925dde004',
};

/** The same for the features' own migrations. The lines of a dropped feature are ignored. */
const RELEASED_BY_FEATURE = {
  posts: { '001-create-posts': 'bed23261e479520e' },
};

const digestsOf = (named) =>
  Object.entries<Migration>(named).map(([name, statements]) => {
    const sql = [true, false].map((sqlite) => statements(columnTypes(sqlite)));
    return [name, hash('sha256', JSON.stringify(sql)).slice(0, 16)];
  });

test('released migrations are never edited, removed or reordered', () => {
  // A fork may delete 004-posts, and no other.
  const released = Object.entries(RELEASED).filter(
    ([name]) => name !== '004-posts' || name in migrations,
  );
  expect(digestsOf(migrations).slice(0, released.length)).toEqual(released);
  for (const { name, migrations: own = {} } of manifests) {
    expect(Object.fromEntries(digestsOf(own))).toMatchObject(RELEASED_BY_FEATURE[name] ?? {});
  }
});

test('a connection that has read a table sees a column that is added later', async () => {
  const { db } = await startFoyer();
  const read = () => db.selectFrom('signingKeys').selectAll().executeTakeFirst();
  await read();
  await sql`alter table signing_keys add column is_new boolean not null default true`.execute(db);
  expect((await read()).isNew).toBe(true);
});
