import type { SelectQueryBuilder } from 'kysely';
import type { PageQuery } from '../../../contract/common.ts';
import { type Page, readPage } from '../../db/paging.ts';
import { preparedDelete, preparedInsert } from '../../db/prepared.ts';
import type { Db, Row, Tables } from '../../db/schema.ts';

export type PostRow = Row<'posts'> & { username: string };

const withAuthors = (db: Db): SelectQueryBuilder<Tables, 'posts' | 'users', PostRow> =>
  db
    .selectFrom('posts')
    .innerJoin('users', 'users.id', 'posts.userId')
    .selectAll('posts')
    .select('username');

export const getPost = (db: Db, id: string): Promise<PostRow | undefined> =>
  withAuthors(db).where('posts.id', '=', id).executeTakeFirst();

export const pagePosts = (db: Db, page: PageQuery): Promise<Page<PostRow>> =>
  readPage(withAuthors(db), 'posts', 'newest', page);

export const listPostsBy = (db: Db, userId: string): Promise<PostRow[]> =>
  withAuthors(db).where('userId', '=', userId).orderBy('posts.createdAt').execute();

export const insertPost = preparedInsert('posts');

export async function updatePost(
  db: Db,
  id: string,
  changes: Partial<Row<'posts'>>,
): Promise<void> {
  await db.updateTable('posts').set(changes).where('id', '=', id).execute();
}

export const deletePost = preparedDelete('posts');
