import { applyMigration, idOf, inRunningOrder, isDoneByCore } from '../../db/migrate.ts';
import type { Db, Row } from '../../db/schema.ts';
import { column, type Sqlite } from './sqlite-data.ts';

export const MIGRATION_TABLES = ['migrations', 'feature_migrations'];

const FEATURE_MIGRATIONS =
  'select feature, name, version, postgres_sql as postgresSql from feature_migrations';

/**
 * Copies the source's record of migrations to the migrated target. A dropped feature's migrations
 * are run from their stored SQL, so that its rows can be copied and are there if the feature comes
 * back.
 */
export async function adoptMigrations(source: Sqlite, target: Db): Promise<void> {
  const applied = await target.selectFrom('featureMigrations').selectAll().execute();
  const rows = source.prepare<[], Row<'featureMigrations'>>(FEATURE_MIGRATIONS).all();
  for (const row of rows.sort(inRunningOrder)) {
    if (!applied.map(idOf).includes(idOf(row)) && !(await isDoneByCore(target, row))) {
      await applyMigration(target, () => JSON.parse(row.postgresSql) as string[]);
    }
    await target
      .insertInto('featureMigrations')
      .values(row)
      .onConflict((conflict) => conflict.columns(['feature', 'name']).doUpdateSet(row))
      .execute();
  }

  await target
    .insertInto('migrations')
    .values(column(source, 'select name from migrations').map((name) => ({ name })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
