import { setTimeout as sleep } from 'node:timers/promises';
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import { createSemaphore } from '../shared/semaphore.ts';
import { codeOf } from './errors.ts';
import { openSqliteFile } from './sqlite-file.ts';

const LOCK_PATIENCE_MS = 10_000;
const LOCK_RETRY_MS = 10;
const PRAGMAS = ['journal_mode = wal', 'synchronous = full', 'foreign_keys = on'];
/** Taken only as needed. In a large table each active user has pages of their own. */
const READ_CACHE_KB = 64_000;

/** Waits for another process's lock. SQLite's own busy timeout would stall every request. */
async function patiently<T>(attempt: () => T): Promise<T> {
  for (let waited = 0; ; waited += LOCK_RETRY_MS) {
    try {
      return attempt();
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || waited >= LOCK_PATIENCE_MS) throw error;
      await sleep(LOCK_RETRY_MS);
    }
  }
}

/** Writes take turns on one connection. Reads have another, so they never wait for a write. */
export function sqliteDriver(path: string): Driver {
  const [writer, reader] = [openSqliteFile(path), openSqliteFile(path)];
  const turn = createSemaphore(1);
  let inTransaction: DatabaseConnection | undefined;

  function execute(from: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<unknown>> {
    const reads = from !== inTransaction && query.query.kind === 'SelectQueryNode';
    const run = (): Promise<QueryResult<unknown>> =>
      patiently(() => (reads ? reader : writer).run(query.sql, query.parameters));
    return reads || from === inTransaction ? run() : turn.run(run);
  }

  return {
    async init() {
      for (const pragma of PRAGMAS) await patiently(() => writer.run(`pragma ${pragma}`));
      await patiently(() => reader.run(`pragma cache_size = -${READ_CACHE_KB}`));
    },
    acquireConnection() {
      const connection: DatabaseConnection = {
        executeQuery: <R>(query: CompiledQuery) =>
          execute(connection, query) as Promise<QueryResult<R>>,
        streamQuery() {
          throw new Error('Read large tables in pages: this driver does not stream.');
        },
      };
      return Promise.resolve(connection);
    },
    async beginTransaction(connection) {
      await turn.acquire();
      inTransaction = connection;
      await patiently(() => writer.run('begin immediate'));
    },
    async commitTransaction() {
      await patiently(() => writer.run('commit'));
    },
    async rollbackTransaction() {
      // A full disk makes SQLite roll back by itself.
      if (writer.inTransaction()) await patiently(() => writer.run('rollback'));
    },
    releaseConnection(connection) {
      if (connection === inTransaction) {
        inTransaction = undefined;
        turn.release();
      }
      return Promise.resolve();
    },
    async destroy() {
      await turn.acquire();
      reader.close();
      writer.close();
      turn.release();
    },
  };
}
