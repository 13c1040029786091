import { type SelectQueryBuilder, sql } from 'kysely';
import type { PageQuery } from '../../contract/common.ts';
import { ApiError } from '../shared/errors.ts';
import type { Instant } from '../shared/time.ts';

export interface Page<Item> {
  items: Item[];
  /** The `after` of the next page, if there is one. */
  next?: string;
}

export type PageReader<Item> = (query: PageQuery) => Promise<Page<Item>>;

const ITEMS_AT_ONCE = 500;

/** Walks a whole list. It reads a page only when asked for it, and gives no empty one. */
export async function* readPages<Item>(read: PageReader<Item>): AsyncGenerator<Item[], void> {
  let after: string | undefined;
  do {
    const page = await read({ limit: ITEMS_AT_ONCE, after });
    if (page.items.length > 0) yield page.items;
    after = page.next;
  } while (after);
}

export const badPage = (): ApiError =>
  new ApiError(400, 'invalid_page', 'Take `after` from the Link header.');

interface Listed {
  id: string;
  createdAt: Instant;
}

const cursorOf = ({ createdAt, id }: Listed): string => `${createdAt}.${id}`;

/**
 * Reads one page, ordered by `table`'s `createdAt` and `id`. This is keyset pagination: a page
 * starts after a row and not at an offset, so late pages cost no more and new rows shift nothing.
 */
export async function readPage<DB, From extends keyof DB, Item extends Listed>(
  query: SelectQueryBuilder<DB, From, Item>,
  table: From & string,
  first: 'oldest' | 'newest',
  { limit, after }: PageQuery,
): Promise<Page<Item>> {
  const [createdAt, id] = [sql.ref(`${table}.createdAt`), sql.ref(`${table}.id`)];
  const [direction, beyond] =
    first === 'oldest' ? (['asc', sql`>`] as const) : (['desc', sql`<`] as const);
  let page = query
    .orderBy(createdAt, direction)
    .orderBy(id, direction)
    .limit(limit + 1);
  if (after !== undefined) {
    const [, lastTime, lastId] = /^(\d{1,15})\.(.+)$/.exec(after) ?? [];
    if (!lastId) throw badPage();
    page = page.where(
      sql<boolean>`(${createdAt}, ${id}) ${beyond} (${Number(lastTime)}, ${lastId})`,
    );
  }
  const rows = await page.execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last && cursorOf(last) };
}

/**
 * Reads one page of the rows that any of the queries gives, newest first. Each query can walk an
 * index of its own, whereas with `or` the database would sort every match.
 */
export async function readMergedPage<DB, From extends keyof DB, Item extends Listed>(
  queries: SelectQueryBuilder<DB, From, Item>[],
  table: From & string,
  page: PageQuery,
): Promise<Page<Item>> {
  const pages: Page<Item>[] = [];
  for (const query of queries) pages.push(await readPage(query, table, 'newest', page));
  const byId = new Map(pages.flatMap(({ items }) => items).map((item) => [item.id, item]));
  const merged = [...byId.values()].sort(
    (a, b) => b.createdAt - a.createdAt || (a.id < b.id ? 1 : -1),
  );
  const items = merged.slice(0, page.limit);
  const last = items.at(-1);
  const hasMore = merged.length > page.limit || pages.some(({ next }) => next);
  return { items, next: hasMore && last ? cursorOf(last) : undefined };
}
