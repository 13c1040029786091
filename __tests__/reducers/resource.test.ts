import { expect, test } from '@jest/globals';
import { defineResource } from '../../src/client/shared/resource/resource.ts';
import { testReducer, testResource } from '../support/unit/reducers.ts';

const books = defineResource('foundBooks');
const args = { author: 'Austen' };
const data = ['Emma'];
const loaded = { args, data, etag: '"1"', next: '?after=1' };

testResource(books, { key: 'foundBooks', prefix: 'FOUND_BOOKS', args, data });

testReducer(books.reducer, [
  [
    'keeps its data during a load with equal arguments',
    loaded,
    books.requested({ ...args }),
    loaded,
  ],
  [
    'drops its data during a load with other arguments',
    loaded,
    books.requested({ author: 'Eliot' }),
    { args: { author: 'Eliot' } },
  ],
  ['keeps its data while the next page loads', loaded, books.moreRequested(), loaded],
  [
    'keeps the ETag and the next page of a reply',
    { args },
    books.succeeded({ data, etag: '"1"', next: '?after=1' }),
    loaded,
  ],
  ['drops both when a reply has neither', loaded, books.succeeded({ data }), { args, data }],
  ["ignores another resource's reply", loaded, defineResource('films').succeeded({}), loaded],
]);

test('is selected as empty until its reducer is added to the store', () => {
  expect(books.select({})).toEqual({});
});
