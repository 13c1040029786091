import type { QueryResult } from 'kysely';
import { createSemaphore } from '../shared/semaphore.ts';
import { patiently, type SqliteFile } from './sqlite-file.ts';

type Run = (sql: string, parameters?: readonly unknown[]) => Promise<QueryResult<unknown>>;

export interface Writer {
  /** Waits for the write connection, and runs one statement outside any transaction. */
  runAlone: Run;
  /** Waits for the write connection, and keeps it until `commit` or `rollback` is called. */
  begin: () => Promise<void>;
  run: Run;
  /** Resolves once the transaction is on disk. The connection is released even if it rejects. */
  commit: () => Promise<void>;
  rollback: () => Promise<void>;
  close: () => Promise<void>;
}

/**
 * The most transactions in one commit. It limits how long the first of them waits for its result,
 * and how long another process waits for the lock.
 */
const MOST_IN_A_COMMIT = 16;

/**
 * Serialises writes on one connection, with group commit: transactions that queue behind each other
 * share one commit, and so one flush to disk. Each one after the first is a savepoint, so it can be
 * rolled back alone.
 */
export function createWriter(file: SqliteFile): Writer {
  const turn = createSemaphore(1);
  const uncommitted: { resolve: () => void; reject: (error: unknown) => void }[] = [];

  function failUncommitted(error: unknown): void {
    for (const { reject } of uncommitted.splice(0)) reject(error);
  }

  const run: Run = (sql, parameters) =>
    patiently(() => file.run(sql, parameters)).catch((error: unknown) => {
      // A full disk makes SQLite roll everything back by itself.
      if (!file.inTransaction()) failUncommitted(error);
      throw error;
    });

  /** Runs the statements that end a transaction. If one fails, all that shared it are lost. */
  async function end(...statements: string[]): Promise<void> {
    try {
      for (const statement of statements) await run(statement);
      for (const { resolve } of uncommitted.splice(0)) resolve();
    } catch (error) {
      failUncommitted(error);
      if (file.inTransaction()) await run('rollback');
    }
  }

  async function commitEarlier(): Promise<void> {
    if (uncommitted.length > 0) await end('commit');
  }

  const alone = <T>(work: () => Promise<T> | T): Promise<T> =>
    turn.run(async () => {
      await commitEarlier();
      return work();
    });

  return {
    run,
    runAlone: (sql, parameters) => alone(() => run(sql, parameters)),
    close: () => alone(file.close),

    async begin() {
      await turn.acquire();
      try {
        await run(uncommitted.length > 0 ? 'savepoint latest' : 'begin immediate');
      } catch (error) {
        await commitEarlier().finally(turn.release);
        throw error;
      }
    },

    async commit() {
      const committed = new Promise<void>((resolve, reject) =>
        uncommitted.push({ resolve, reject }),
      );
      const isShared =
        turn.waiting() > 0 && uncommitted.length < MOST_IN_A_COMMIT && file.inTransaction();
      await Promise.all([
        committed,
        isShared ? turn.release() : end('commit').finally(turn.release),
      ]);
    },

    // The earlier transactions of the group are committed first, because the caller may next read
    // the row that it conflicted with.
    rollback: () =>
      (uncommitted.length > 0 ? end('rollback to latest', 'commit') : end('rollback')).finally(
        turn.release,
      ),
  };
}
