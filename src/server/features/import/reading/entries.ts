import type { Column } from './columns.ts';

/** Where a row starts. JSON may hold many on one line, so its entries are numbered as well. */
export interface Place {
  line: number;
  entry?: number;
}

export interface BadRow extends Place {
  cause: string;
}

/** One row of the file, whatever its format. A column that the row lacks has no key. */
export interface Row extends Place {
  values: Partial<Record<Column, unknown>>;
}

export type Entry = Row | BadRow;

/** Told which of the file's columns are left out, so that the report can name them. */
export type OnIgnored = (names: string[]) => void;
