import { describe, expect, test } from '@jest/globals';
import { files, storageUse, uploads } from '../../src/client/features/files/files.reducer.ts';
import {
  uploadDismissed,
  uploadFailed,
  uploadProgressed,
  uploadsQueued,
  uploadSucceeded,
} from '../../src/client/features/files/uploads.actions.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

testResource(files, { key: 'files', prefix: 'FILES', args: 'a1', data: [{ id: 'f1' }] });
testResource(storageUse, {
  key: 'storageUse',
  prefix: 'STORAGE_USE',
  args: 'a1',
  data: { usedBytes: 5, quotaBytes: 100 },
});

describe('uploads', () => {
  const plan = { key: 1, accountId: 'a1', name: 'plan.txt' };
  const logo = { key: 2, accountId: 'a1', name: 'logo.png' };

  testReducer(uploads.reducer, [
    ['start empty', undefined, { type: 'INIT' }, []],
    ['join the end of the queue', [plan], uploadsQueued([logo]), [plan, logo]],
    [
      'each keep their own progress',
      [plan, logo],
      uploadProgressed({ key: 2, percent: 40 }),
      [plan, { ...logo, percent: 40 }],
    ],
    [
      'stay listed with their error',
      [plan, logo],
      uploadFailed({ key: 1, error: 'No room.' }),
      [{ ...plan, error: 'No room.' }, logo],
    ],
    ['leave the list when they succeed', [plan, logo], uploadSucceeded(1), [logo]],
    ['leave the list when they are dismissed', [plan, logo], uploadDismissed(2), [plan]],
    ['are not brought back by late progress', [], uploadProgressed({ key: 1, percent: 90 }), []],
  ]);

  test('are selected from state.uploads', () => {
    expect(uploads.select({ uploads: [plan] })).toEqual([plan]);
  });
});
