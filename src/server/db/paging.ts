import { type SelectQueryBuilder, sql } from 'kysely';
import type { PageQuery } from '../../contract/common.ts';
import { ApiError } from '../shared/errors.ts';
import type { Instant } from '../shared/time.ts';

export interface Page<Item> {
  items: Item[];
  /** The `after` of the next page, if there is one. */
  next?: string;
}

export const badPage = (): ApiError =>
  new ApiError(400, 'invalid_page', 'Take `after` from the Link header.');

/**
 * Reads one page, ordered by `table`'s `createdAt` and `id`. This is keyset pagination: a page
 * starts after a row and not at an offset, so late pages cost no more and new rows shift nothing.
 */
export async function readPage<
  DB,
  From extends keyof DB,
  Item extends { id: string; createdAt: Instant },
>(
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
  return { items: rows.slice(0, limit), next: last && `${last.createdAt}.${last.id}` };
}
