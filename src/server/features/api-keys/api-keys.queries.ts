import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import { prepared, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row } from '../../db/schema.ts';
import { keyOf } from '../../shared/names.ts';
import type { Instant } from '../../shared/time.ts';

export type ApiKeyRow = Row<'apiKeys'>;

/** `username` is that of the admin who made the key. */
export type ListedApiKey = ApiKeyRow & { username: string | null };

export const pageApiKeys = (db: Db, page: PageQuery): Promise<Page<ListedApiKey>> =>
  readPage(
    db
      .selectFrom('apiKeys')
      .leftJoin('users', 'users.id', 'apiKeys.userId')
      .selectAll('apiKeys')
      .select('username'),
    'apiKeys',
    'newest',
    page,
  );

const selectByHash = prepared((db, hash: string) =>
  db.selectFrom('apiKeys').selectAll().where('secretHash', '=', hash),
);

export const getApiKeyByHash = async (db: Db, hash: string): Promise<ApiKeyRow | undefined> =>
  (await selectByHash(db, hash))[0];

/** Finds a key that has any of these names, in any case or spelling. */
export const getApiKeyByName = (db: Db, ...names: string[]): Promise<ApiKeyRow | undefined> =>
  db.selectFrom('apiKeys').selectAll().where('nameKey', 'in', names.map(keyOf)).executeTakeFirst();

export const insertApiKey = preparedInsert('apiKeys');

export async function touchApiKey(db: Db, id: string, lastUsedAt: Instant): Promise<void> {
  await db.updateTable('apiKeys').set({ lastUsedAt }).where('id', '=', id).execute();
}

/** Returns the keys that it deleted. */
export const deleteApiKeys = (db: Db, by: 'id' | 'userId', value: string): Promise<ApiKeyRow[]> =>
  db.deleteFrom('apiKeys').where(by, '=', value).returningAll().execute();
