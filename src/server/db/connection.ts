import { join } from 'node:path';
import { CamelCasePlugin, Kysely, SqliteAdapter } from 'kysely';
import type { Db, Tables } from './schema.ts';

interface Location {
  dataDir: string;
  databaseUrl: string | undefined;
}

export const sqlitePath = (dataDir: string): string => join(dataDir, 'foyer.db');

export const isSqlite = (db: Db): boolean => db.getExecutor().adapter instanceof SqliteAdapter;

/** Loads only the driver that is in use. */
export async function openDatabase({ dataDir, databaseUrl }: Location): Promise<Db> {
  const dialect = databaseUrl
    ? (await import('./postgres.ts')).postgresDialect(databaseUrl)
    : (await import('./sqlite.ts')).sqliteDialect(sqlitePath(dataDir));
  const plugins = [new CamelCasePlugin({ maintainNestedObjectKeys: true })];
  return new Kysely<Tables>({ dialect, plugins });
}
