import type { Compilable, CompiledQuery } from 'kysely';
import type { Db } from './schema.ts';

export type Prepared<Values extends unknown[], Result> = (
  db: Db,
  ...values: Values
) => Promise<Result[]>;

/**
 * For hot paths: builds a query's SQL once for each number of values, not at every call.
 * `build` must use each of its arguments once, in order, and no other value.
 */
export function prepared<Values extends unknown[], Result>(
  build: (db: Db, ...values: Values) => Compilable<Result>,
): Prepared<Values, Result> {
  const compiled = new WeakMap<Db, CompiledQuery<Result>[]>();
  return async (db, ...values) => {
    const byLength = compiled.get(db) ?? [];
    compiled.set(db, byLength);
    const query = (byLength[values.length] ??= build(db, ...values).compile());
    return (await db.executeQuery<Result>({ ...query, parameters: values })).rows;
  };
}
