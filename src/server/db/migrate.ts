import { sql } from 'kysely';
import { OperatorError } from '../shared/errors.ts';
import { isSqlite } from './connection.ts';
import { columnTypes } from './migrations/columns.ts';
import { migrations } from './migrations/index.ts';
import type { Db } from './schema.ts';

/** Until the transaction ends, no other instance gets past this call with the same `name`. */
export async function excludeOthers(transaction: Db, name: string): Promise<void> {
  if (isSqlite(transaction)) return;
  const lock = sql`hashtext(${name} || coalesce(current_schema(), ''))`;
  await sql`select pg_advisory_xact_lock(${lock})`.execute(transaction);
}

/** Applies what is missing, as part of a larger transaction. */
export async function migrateWithin(transaction: Db): Promise<void> {
  await excludeOthers(transaction, 'migrations');
  await sql`create table if not exists migrations (name text primary key)`.execute(transaction);
  const rows = await transaction.selectFrom('migrations').select('name').execute();
  const applied = rows.map(({ name }) => name);

  const unknown = applied.find((name) => !(name in migrations));
  if (unknown) {
    throw new OperatorError(
      `This database comes from a newer release of Foyer (it has migration ${unknown}). ` +
        'Upgrade Foyer, or restore an older backup.',
    );
  }

  for (const [name, migration] of Object.entries(migrations)) {
    if (applied.includes(name)) continue;
    for (const statement of migration(columnTypes(isSqlite(transaction)))) {
      await sql.raw(statement).execute(transaction);
    }
    await migration.migrateData?.(transaction);
    await transaction.insertInto('migrations').values({ name }).execute();
  }
}

/** Applies what is missing, all or nothing, however many instances start at once. */
export const migrate = (db: Db): Promise<void> => db.transaction().execute(migrateWithin);
