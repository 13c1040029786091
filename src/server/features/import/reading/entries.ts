import type { Column } from './columns.ts';

/** Where a row starts. JSON may have many rows on one line, so those also get an `entry` number. */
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

/** Called with the names of the columns that are ignored, so that the report can list them. */
export type OnIgnored = (names: string[]) => void;
