import { describe, expect, test } from '@jest/globals';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { onLoad, reload, showChange } from '../../src/client/shared/resource/resource.saga.ts';
import { defineResource } from '../../src/client/shared/resource/resource.ts';
import { ADA, held, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const books = defineResource('books');
const listBooks = (api, author) => api.get(`/books?by=${author}`);

const FIRST = 'GET /books?by=austen';
const SECOND = 'GET /books?after=1';
const load = books.requested('austen');

const page = (data, next) =>
  reply(200, data, { Link: `<https://public.example.test/api/books${next}>; rel="next"` });
const pages = {
  [FIRST]: page(['Emma'], '?after=1'),
  [SECOND]: page(['Persuasion'], '?after=2'),
  'GET /books?after=2': ['Sanditon'],
};

/** `shown` is what an earlier load has left in the store. */
const start = (routes, shown) =>
  startSagas(
    { slices: [books], watchers: [onLoad(books, listBooks)] },
    {
      as: ADA,
      routes: { ...pages, ...routes },
      given: shown ? [load, books.succeeded(shown)] : [],
    },
  );

describe('loading', () => {
  testLoad(() => start({ [FIRST]: ['Emma'] }), books, FIRST, 'austen');

  test('keeps the ETag', async () => {
    const sagas = start({ [FIRST]: reply(200, ['Emma'], { ETag: '"1"' }) });
    expect(await sagas.dispatch(load)).toEqual([books.succeeded({ data: ['Emma'], etag: '"1"' })]);
  });

  test("keeps the next page's query, without loading that page", async () => {
    const sagas = start();
    expect(await sagas.dispatch(load)).toEqual([
      books.succeeded({ data: ['Emma'], next: '?after=1' }),
    ]);
    expect(sagas.sent()).toEqual([[FIRST]]);
  });

  test('fails on an empty reply, which would otherwise look like loading', async () => {
    expect(await start({ [FIRST]: reply(204) }).dispatch(load)).toEqual([
      books.failed({ message: UNEXPECTED, statusCode: 200 }),
    ]);
  });

  test('keeps a reply of null, which is data', async () => {
    expect(await start({ [FIRST]: reply(200, null) }).dispatch(load)).toEqual([
      books.succeeded({ data: null }),
    ]);
  });

  test('drops the reply to an older request', async () => {
    const slow = held();
    const sagas = start({ [FIRST]: slow, 'GET /books?by=eliot': ['Romola'] });
    await sagas.dispatch(load);
    await sagas.dispatch(books.requested('eliot'));
    slow.answer(['Emma']);
    await sagas.settle();
    expect(books.select(sagas.state())).toEqual({ args: 'eliot', data: ['Romola'] });
  });
});

describe('loading a longer list again', () => {
  test('fetches pages until the list is as long as before', async () => {
    expect(await start({}, { data: ['a', 'b'] }).dispatch(load)).toEqual([
      books.succeeded({ data: ['Emma', 'Persuasion'], next: '?after=2' }),
    ]);
  });

  test('stops at the last page', async () => {
    expect(await start({}, { data: ['a', 'b', 'c', 'd'] }).dispatch(load)).toEqual([
      books.succeeded({ data: ['Emma', 'Persuasion', 'Sanditon'] }),
    ]);
  });

  test('fails if a later page is refused', async () => {
    const sagas = start({ [SECOND]: refusal(403, 'Forbidden.') }, { data: ['a', 'b'] });
    expect(await sagas.dispatch(load)).toEqual([
      books.failed({ message: 'Forbidden.', statusCode: 403 }),
    ]);
  });
});

describe('"Show more"', () => {
  const more = books.moreRequested();
  const startAtFirstPage = (routes) => start(routes, { data: ['Emma'], next: '?after=1' });

  test('appends the next page', async () => {
    const sagas = startAtFirstPage();
    expect(await sagas.dispatch(more)).toEqual([
      books.succeeded({ data: ['Emma', 'Persuasion'], next: '?after=2' }),
    ]);
    expect(sagas.sent()).toEqual([[SECOND]]);
  });

  test('does nothing after the last page', async () => {
    const sagas = start({}, { data: ['Emma'] });
    expect(await sagas.dispatch(more)).toEqual([]);
    expect(sagas.sent()).toEqual([]);
  });

  testFailures(startAtFirstPage, more, SECOND);

  test('reports an empty reply, and leaves the list as it is', async () => {
    const sagas = startAtFirstPage({ [SECOND]: reply(204) });
    expect(await sagas.dispatch(more)).toEqual([notifyError(UNEXPECTED)]);
  });

  test.each([
    ['starts', load],
    ['succeeds', books.succeeded({ data: ['Romola'] })],
  ])('drops its page when a new load %s', async (_title, action) => {
    const slow = held();
    const sagas = startAtFirstPage({ [FIRST]: held(), [SECOND]: slow });
    await sagas.dispatch(more);
    await sagas.dispatch(action);
    slow.answer(['Persuasion']);
    expect(await sagas.settle()).toEqual([]);
  });
});

describe('after a change', () => {
  const films = defineResource('films');
  const startAfter = (...given) => startSagas({ slices: [books, films] }, { given });

  test('reload repeats the last request', async () => {
    expect((await startAfter(load).run(reload, books)).puts).toEqual([load]);
  });

  test('reload skips a resource that was never requested', async () => {
    expect((await startAfter().run(reload, books)).puts).toEqual([]);
  });

  test('showChange reloads each resource, and shows the message', async () => {
    const sagas = startAfter(load, films.requested());
    const { puts } = await sagas.run(showChange, 'Saved.', books, films);
    expect(puts).toEqual([load, films.requested(), notifySuccess('Saved.')]);
  });
});
