import type { Post, PostChanges, PostInput } from '../../../contract/posts.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { notFound } from '../../shared/errors.ts';
import { assertValid, lineProblems, textProblems } from '../../shared/form-errors.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { HOUR, timestamp } from '../../shared/time.ts';
import { ensureTransaction } from '../events/ensure-transaction.ts';
import { emitPostEvent } from './posts.events.ts';
import { deletePost, getPost, insertPost, type PostRow, updatePost } from './posts.queries.ts';

const postsByUser = limit('posts', 200, HOUR);

export const postView = (post: PostRow): Post => ({
  id: post.id,
  title: post.title,
  body: post.body,
  author: { id: post.userId, username: post.username },
  createdAt: timestamp(post.createdAt),
  updatedAt: timestamp(post.updatedAt),
});

export async function requirePost({ db }: Context, id: string): Promise<PostRow> {
  const post = await getPost(db, id);
  if (!post) throw notFound();
  return post;
}

function checkPost({ title, body }: PostChanges): void {
  assertValid({
    title: title === undefined ? [] : lineProblems(title, 200),
    body: body === undefined ? [] : textProblems(body, 10_000),
  });
}

export async function writePost(
  ctx: Context,
  author: User,
  { title, body }: PostInput,
): Promise<PostRow> {
  checkPost({ title, body });
  await spend(ctx, postsByUser(author.id));
  const now = ctx.clock.now();
  const post = {
    id: ctx.ids.next(),
    userId: author.id,
    title: title.trim(),
    body,
    createdAt: now,
    updatedAt: now,
  };
  await ensureTransaction(ctx, async (tx) => {
    await insertPost(tx.db, post);
    await emitPostEvent(tx, 'post.created', post.id);
  });
  return { ...post, username: author.username };
}

export async function editPost(
  ctx: Context,
  id: string,
  { title, body }: PostChanges,
): Promise<void> {
  checkPost({ title, body });
  await ensureTransaction(ctx, async (tx) => {
    await updatePost(tx.db, id, { title: title?.trim(), body, updatedAt: tx.clock.now() });
    await emitPostEvent(tx, 'post.updated', id);
  });
}

export const removePost = (ctx: Context, id: string): Promise<void> =>
  ensureTransaction(ctx, async (tx) => {
    await deletePost(tx.db, id);
    await emitPostEvent(tx, 'post.deleted', id);
  });
