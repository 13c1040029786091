import { describe, expect, test } from '@jest/globals';
import {
  postDeleteRequested,
  postEditRequested,
  postWriteRequested,
} from '../../src/client/features/posts/posts.actions.ts';
import { posts } from '../../src/client/features/posts/posts.reducer.ts';
import { postsFeature } from '../../src/client/features/posts/posts.saga.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const input = { title: 'Hello', body: 'My first post.' };
const list = [{ id: 'p1', ...input }];

const start = () =>
  startSagas(postsFeature, {
    as: ADA,
    given: [posts.requested()],
    routes: {
      'GET /posts?limit=20': list,
      'POST /posts': list[0],
      'PUT /posts/p1': list[0],
      'DELETE /posts/p1': reply(204),
    },
  });

testLoad(start, posts, 'GET /posts?limit=20');

describe('writing', () => {
  test('sends the post, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(postWriteRequested(input))).toEqual([
      posts.requested(),
      notifySuccess('Your post is published.'),
      posts.succeeded({ data: list }),
    ]);
    expect(sagas.sent()).toEqual([['POST /posts', input], ['GET /posts?limit=20']]);
  });

  testFailures(start, postWriteRequested(input), 'POST /posts');
});

describe('editing', () => {
  const edit = postEditRequested({ id: 'p1', ...input });

  test('sends the new text, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(edit)).toContainEqual(notifySuccess('Your post is saved.'));
    expect(sagas.sent()).toEqual([['PUT /posts/p1', input], ['GET /posts?limit=20']]);
  });

  testFailures(start, edit, 'PUT /posts/p1');
});

describe('deleting', () => {
  const remove = postDeleteRequested('p1');

  test('deletes the post, and loads the list again', async () => {
    const sagas = start();
    expect(await sagas.dispatch(remove)).toContainEqual(notifySuccess('Your post is deleted.'));
    expect(sagas.sent()).toEqual([['DELETE /posts/p1'], ['GET /posts?limit=20']]);
  });

  testFailures(start, remove, 'DELETE /posts/p1');
});
