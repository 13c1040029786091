import { closeSync, mkdirSync, openSync, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import type { QueryResult } from 'kysely';
import { codeOf } from './errors.ts';

type Values = Record<string, unknown>;
type Runner = (parameters: readonly unknown[]) => QueryResult<Values>;

export interface SqliteFile {
  run: (sql: string, parameters?: readonly unknown[]) => QueryResult<Values>;
  inTransaction: () => boolean;
  close: () => void;
}

const STATEMENTS_KEPT = 300;
export const LOCK_PATIENCE_MS = 10_000;
const LOCK_RETRY_MS = 10;

/**
 * SQLite has no boolean or JSON type, so columns declared with one are decoded as by PostgreSQL.
 */
const DECODERS: Record<string, (stored: unknown) => unknown> = {
  boolean: Boolean,
  json: (stored) => JSON.parse(String(stored)) as unknown,
};

const encode = (value: unknown): unknown => (typeof value === 'boolean' ? Number(value) : value);

const columnsOf = (
  statement: Database.Statement<unknown[], unknown[]>,
): { name: string; decode?: (stored: unknown) => unknown }[] =>
  statement
    .columns()
    .map(({ name, type }) => ({ name, decode: DECODERS[type?.toLowerCase() ?? ''] }));

function runnerOf(statement: Database.Statement<unknown[], unknown[]>): Runner {
  if (!statement.reader) {
    return (parameters) => ({
      rows: [],
      numAffectedRows: BigInt(statement.run(parameters).changes),
    });
  }
  let columns = columnsOf(statement);
  // Building row objects here is faster than letting better-sqlite3 build them.
  function toRow(cells: unknown[]): Values {
    // SQLite prepares a statement again if a migration has changed its table since.
    if (cells.length !== columns.length) columns = columnsOf(statement);
    const row: Values = {};
    columns.forEach(({ name, decode }, index) => {
      const cell = cells[index];
      row[name] = decode && cell !== null ? decode(cell) : cell;
    });
    return row;
  }
  statement.raw();
  return (parameters) => ({ rows: statement.all(parameters).map(toRow) });
}

/** One connection, which prepares each statement once and never blocks on a lock. */
export function openSqliteFile(path: string): SqliteFile {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600));
  const database = new Database(path, { timeout: 0 });
  const runners = new Map<string, Runner>();

  return {
    run(sql, parameters = []) {
      let runner = runners.get(sql);
      if (!runner) {
        if (runners.size >= STATEMENTS_KEPT) runners.clear();
        runner = runnerOf(database.prepare(sql));
        runners.set(sql, runner);
      }
      return runner(parameters.map(encode));
    },
    inTransaction: () => database.inTransaction,
    close: () => void database.close(),
  };
}

/**
 * Retries while another process has the lock, until `performance.now()` reaches `deadline`.
 * SQLite's busy timeout would block the event loop.
 */
export async function patiently<T>(attempt: () => T, deadline?: number): Promise<T> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      deadline ??= performance.now() + LOCK_PATIENCE_MS;
      if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() >= deadline) throw error;
      await sleep(LOCK_RETRY_MS);
    }
  }
}
