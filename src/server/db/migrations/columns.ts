import type { Db } from '../schema.ts';

interface ColumnTypes {
  /** Text that is matched and sorted byte by byte on both databases: ids, hashes and keys. */
  key: string;
}

/** SQL statements that both databases understand. A released migration is never edited. */
export interface Migration {
  (types: ColumnTypes): string[];
  /** For a change that SQL cannot compute. It runs after the statements, in their transaction. */
  migrateData?: (transaction: Db) => Promise<void>;
}

export const columnTypes = (sqlite: boolean): ColumnTypes => ({
  key: sqlite ? 'text' : 'text collate "C"',
});
