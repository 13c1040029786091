import { put } from 'typed-redux-saga';
import { callApi } from '../../shared/connectivity/context.ts';
import { notifySuccess } from '../../shared/notifications/notifications.actions.ts';
import { onEach, onSubmit, type Work } from '../../shared/request/request.saga.ts';
import { onLoad, reload } from '../../shared/resource/resource.saga.ts';
import type { ActionOf } from '../../shared/store/action.ts';
import type { Feature } from '../../shared/store/feature.ts';
import { postDeleteRequested, postEditRequested, postWriteRequested } from './posts.actions.ts';
import { deletePost, editPost, listPosts, writePost } from './posts.api.ts';
import { posts } from './posts.reducer.ts';

function* showChange(message: string): Work {
  yield* reload(posts);
  yield* put(notifySuccess(message));
}

function* doWrite({ payload }: ActionOf<typeof postWriteRequested>): Work {
  yield* callApi(writePost, payload);
  yield* showChange('Your post is published.');
}

function* doEdit({ payload: { id, ...input } }: ActionOf<typeof postEditRequested>): Work {
  yield* callApi(editPost, id, input);
  yield* showChange('Your post is saved.');
}

function* doDelete({ payload: id }: ActionOf<typeof postDeleteRequested>): Work {
  yield* callApi(deletePost, id);
  yield* showChange('Your post is deleted.');
}

export const postsFeature: Feature = {
  slices: [posts],
  watchers: [
    onLoad(posts, listPosts),
    onSubmit(postWriteRequested, doWrite),
    onSubmit(postEditRequested, doEdit),
    onEach(postDeleteRequested, doDelete),
  ],
};
