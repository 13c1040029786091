interface ColumnTypes {
  /** Text that is matched and sorted byte by byte on both databases: ids, hashes and keys. */
  key: string;
}

/** SQL statements that both databases understand. A released migration is never edited. */
export type Migration = (types: ColumnTypes) => string[];

export const columnTypes = (sqlite: boolean): ColumnTypes => ({
  key: sqlite ? 'text' : 'text collate "C"',
});
