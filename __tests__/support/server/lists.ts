import assert from 'node:assert/strict';
import { CompiledQuery, sql } from 'kysely';
import { isSqlite } from '../../../src/server/db/connection.ts';

/** Every page of a list, following the Link header. */
export async function followPages(client, path, params = {}, betweenPages = () => undefined) {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const pages = [];
  for (let query = `?${new URLSearchParams(given)}`; query; await betweenPages()) {
    const { status, body, headers } = await client.get(path + query);
    assert.equal(status, 200, JSON.stringify(body));
    pages.push(body);
    query = /(\?[^>]*)>; rel="next"/.exec(headers.link ?? '')?.[1];
  }
  return pages;
}

/** The database's plan for each query that `work` makes through the `db` that it is given. */
export async function plansOf(db, work) {
  const queries = [];
  await work(
    db.withPlugin({
      transformQuery: ({ node, queryId }) => {
        queries.push(db.getExecutor().compileQuery(node, queryId));
        return node;
      },
      transformResult: async ({ result }) => result,
    }),
  );
  if (!isSqlite(db)) await sql`analyze users, accounts, memberships, events`.execute(db);
  const explain = isSqlite(db) ? 'explain query plan' : 'explain';
  const plans = [];
  for (const { sql: text, parameters } of queries) {
    const { rows } = await db.executeQuery(CompiledQuery.raw(`${explain} ${text}`, parameters));
    plans.push(rows.map((row) => row.detail ?? Object.values(row)[0]).join('\n'));
  }
  return plans;
}

export async function insertRows(db, table, rows) {
  for (let from = 0; from < rows.length; from += 1000) {
    await db
      .insertInto(table)
      .values(rows.slice(from, from + 1000))
      .execute();
  }
}

/** Stores events with the given columns. They are failed logins unless they have a `topic`. */
export function seedEvents({ db, context }, events) {
  const usual = { type: 'seeded', topic: 'login.failed', address: '', userAgent: '' };
  const rows = events.map((event) => ({ id: context.ids.next(), ...usual, ...event }));
  return insertRows(db, 'events', rows).then(() => rows);
}
