import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { isSqlite } from '../../../src/server/db/connection.ts';
import { startFoyer } from './foyer.ts';
import { scratchFolder } from './storage.ts';

/** The app on SQLite, even when the other tests run on PostgreSQL. */
export const startOnSqlite = (settings = {}) =>
  startFoyer({ DATA_DIR: scratchFolder(), DATABASE_URL: '', APP_SECRET: '', ...settings });

export async function stop({ app, db }) {
  await app.close();
  await db.destroy();
}

export async function listTables(db) {
  const query = isSqlite(db)
    ? sql`select name from sqlite_schema where type = 'table'`
    : sql`select tablename as name from pg_tables where schemaname = current_schema()`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

/** A hash of each file in a folder, for checking that a refusal changed nothing. */
export function contentsOf(folder) {
  const hashOf = (path) =>
    statSync(path).isFile() ? createHash('sha256').update(readFileSync(path)).digest('hex') : '';
  const names = readdirSync(folder, { recursive: true });
  return Object.fromEntries(names.map((name) => [name, hashOf(join(folder, name))]));
}
