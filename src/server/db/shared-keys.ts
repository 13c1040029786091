import { type RawBuilder, sql } from 'kysely';

// Rows can share a key: `weiß` and `weiss` were distinct under earlier rules, for example. Key
// columns are unique, so only one such row stores the bare key. The others store it with a suffix:
// a tab, which no key contains, and their own id.

export const suffixedKey = (key: string, id: string): string => `${key}\t${id}`;

/** The range that contains a key and all its suffixed forms. `to` is exclusive. */
export const rangeOfKey = (key: string): [from: string, to: string] => [key, `${key}\n`];

export const hasSuffix = (table: string, column: string): RawBuilder<boolean> =>
  sql`${sql.ref(`${table}.${column}`)} like ${'%\t%'}`;

/** SQL for a key column without its suffix. A condition on it cannot use an index. */
export const bareKey = (table: string, column: string): RawBuilder<string> =>
  sql`replace(${sql.ref(`${table}.${column}`)}, ${'\t'} || ${sql.ref(`${table}.id`)}, '')`;
