import { callApi } from '../../shared/connectivity/context.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, showChange } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { postDeleteRequested, postEditRequested, postWriteRequested } from './posts.actions.ts';
import { deletePost, editPost, listPosts, writePost } from './posts.api.ts';
import { posts } from './posts.reducer.ts';

export function* doWrite({ payload }: ActionOf<typeof postWriteRequested>): Work {
  yield* callApi(writePost, payload);
  yield* showChange('Your post is published.', posts);
}

export function* doEdit({ payload: { id, ...input } }: ActionOf<typeof postEditRequested>): Work {
  yield* callApi(editPost, id, input);
  yield* showChange('Your post is saved.', posts);
}

export function* doDelete({ payload: id }: ActionOf<typeof postDeleteRequested>): Work {
  yield* callApi(deletePost, id);
  yield* showChange('Your post is deleted.', posts);
}

export const watchPosts = onLoad(posts, listPosts);
export const watchWrite = onSubmit(postWriteRequested, doWrite);
export const watchEdit = onSubmit(postEditRequested, doEdit);
export const watchDelete = onEach(postDeleteRequested, doDelete);

export const postsFeature: Feature = {
  slices: [posts],
  watchers: [watchPosts, watchWrite, watchEdit, watchDelete],
};
