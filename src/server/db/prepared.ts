import type { Compilable, CompiledQuery, DialectAdapter } from 'kysely';
import type { Db, Row, Tables } from './schema.ts';

export type Prepared<Values extends unknown[], Result> = (
  db: Db,
  ...values: Values
) => Promise<Result[]>;

/**
 * Builds a query's SQL once for each number of values, not at every call.
 * `build` must use each of its arguments once, in order, and no other value.
 */
export function prepared<Values extends unknown[], Result>(
  build: (db: Db, ...values: Values) => Compilable<Result>,
): Prepared<Values, Result> {
  const compiled = new WeakMap<DialectAdapter, CompiledQuery<Result>[]>();
  return async (db, ...values) => {
    // The cache is keyed by adapter, because each transaction is a new `db` with the same adapter.
    const { adapter } = db.getExecutor();
    const byLength = compiled.get(adapter) ?? [];
    compiled.set(adapter, byLength);
    const query = (byLength[values.length] ??= build(db, ...values).compile());
    return (await db.executeQuery<Result>({ ...query, parameters: values })).rows;
  };
}

/** A prepared insert of whole rows. It is for tables with no JSON column. */
export function preparedInsert<Table extends keyof Tables>(
  table: Table,
): (db: Db, row: Row<Table>) => Promise<void> {
  let columns: (keyof Row<Table>)[] | undefined;
  const insert = prepared((db, ...values: unknown[]) =>
    db
      .insertInto(table)
      .values(Object.fromEntries(values.map((value, index) => [columns?.[index], value]))),
  );
  return async (db, row) => {
    columns ??= Object.keys(row) as (keyof Row<Table>)[];
    await insert(db, ...columns.map((column) => row[column]));
  };
}

type WithId = {
  [Table in keyof Tables]: 'id' extends keyof Tables[Table] ? Table : never;
}[keyof Tables];

/** A prepared look-up of one row by its id. */
export function preparedGet<Table extends WithId>(
  table: Table,
): (db: Db, id: string) => Promise<Row<Table> | undefined> {
  const select = prepared((db, id: string) =>
    db
      .selectFrom(table as WithId)
      .selectAll()
      .where('id', '=', id),
  );
  return async (db, id) => (await select(db, id))[0] as Row<Table> | undefined;
}

/** A prepared deletion of one row by its id. */
export function preparedDelete(table: WithId): (db: Db, id: string) => Promise<void> {
  const remove = prepared((db, id: string) => db.deleteFrom(table).where('id', '=', id));
  return async (db, id) => void (await remove(db, id));
}
