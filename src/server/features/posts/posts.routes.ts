import { Type } from '@sinclair/typebox';
import { IdParams, NoContent, PageQuery } from '../../../contract/common.ts';
import { Post, PostChanges, PostInput } from '../../../contract/posts.ts';
import type { Feature } from '../../shared/feature.ts';
import { type Guard, permit } from '../../shared/http/permit.ts';
import { apiUrl, created, linkPage, noContent } from '../../shared/http/replies.ts';
import { asCaller } from '../events/cause.ts';
import { POST_EVENTS } from './posts.events.ts';
import { listPostsBy, pagePosts } from './posts.queries.ts';
import { editPost, postView, removePost, requirePost, writePost } from './posts.service.ts';
import { type PostAction, postPolicy } from './posts.voters.ts';

const EDITS = [
  { method: 'PUT', body: PostInput, summary: 'Replace a post' },
  { method: 'PATCH', body: PostChanges, summary: "Change a post's title or body" },
];

export const posts: Feature = {
  apiRoutes(api, ctx) {
    if (!ctx.config.posts) return;
    const may = (action: PostAction): Guard =>
      permit(postPolicy, action, ({ id }) => requirePost(ctx, id));

    api.get(
      '/posts',
      {
        schema: {
          summary: 'List posts, newest first',
          querystring: PageQuery,
          response: { 200: Type.Array(Post) },
        },
      },
      async ({ query }, reply) =>
        linkPage(ctx, reply, await pagePosts(ctx.db, query)).map(postView),
    );

    api.post(
      '/posts',
      { schema: { summary: 'Write a post', body: PostInput, response: { 201: Post } } },
      async ({ actor, body }, reply) => {
        const post = postView(await writePost(asCaller(ctx, reply.request), actor, body));
        return created(reply, apiUrl(ctx, 'posts', post.id), post);
      },
    );

    api.get(
      '/posts/:id',
      {
        onRequest: may('read'),
        schema: { summary: 'Read a post', params: IdParams, response: { 200: Post } },
      },
      async ({ params }) => postView(await requirePost(ctx, params.id)),
    );

    for (const { method, body, summary } of EDITS) {
      api.route({
        method,
        url: '/posts/:id',
        onRequest: may('write'),
        schema: { summary, params: IdParams, body, response: { 204: NoContent } },
        async handler({ params, body: changes }, reply) {
          await editPost(asCaller(ctx, reply.request), params.id, changes);
          return noContent(reply, apiUrl(ctx, 'posts', params.id));
        },
      });
    }

    api.delete(
      '/posts/:id',
      {
        onRequest: may('write'),
        schema: { summary: 'Delete a post', params: IdParams, response: { 204: NoContent } },
      },
      async ({ params }, reply) => {
        await removePost(asCaller(ctx, reply.request), params.id);
        return noContent(reply);
      },
    );
  },

  eventTypes: POST_EVENTS,
  exportUser: async ({ db }, user) => ({ posts: (await listPostsBy(db, user.id)).map(postView) }),
};
