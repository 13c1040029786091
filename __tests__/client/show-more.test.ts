import { expect, test } from '@jest/globals';
import { waitFor } from '@testing-library/react';
import { onLoad } from '../../src/client/shared/resource/resource.saga.ts';
import { defineResource } from '../../src/client/shared/resource/resource.ts';
import { featureNeeded } from '../../src/client/shared/store/feature.ts';
import { startStore } from '../support/client/app.tsx';
import { ADA, reply } from '../support/client/fakeServer.ts';

const notes = defineResource('notes');
const watchers = [onLoad(notes, (api, folder) => api.get(`/notes?folder=${folder}`))];

/** A store that shows the first two pages of `stored`, which is served two letters at a time. */
async function showTwoPages(stored) {
  function page({ route }) {
    const query = new URLSearchParams(route.split('?')[1]);
    const rest = stored.filter((letter) => letter > (query.get('after') ?? ''));
    query.set('after', rest[1]);
    const headers = rest.length > 2 ? { Link: `</api/notes?${query}>; rel="next"` } : {};
    return reply(200, rest.slice(0, 2), headers);
  }
  const { store, states } = startStore({ as: ADA, routes: { 'GET /notes': page } });
  async function expectAfter(action, letters) {
    store.dispatch(action);
    await waitFor(() => expect(store.getState().notes.data?.join('')).toBe(letters));
  }
  store.dispatch(featureNeeded({ slices: [notes], watchers }));
  await expectAfter(notes.requested('inbox'), 'ab');
  await expectAfter(notes.moreRequested(), 'abcd');
  states.length = 0;
  return { expectAfter, states };
}

test('a reloaded list is never shorter than before, and goes on from its end', async () => {
  const stored = [...'abcdefg'];
  const { expectAfter, states } = await showTwoPages(stored);
  stored.splice(2, 1);
  await expectAfter(notes.requested('inbox'), 'abde');
  expect(new Set(states.map((state) => state.notes.data.length))).toEqual(new Set([4]));
  await expectAfter(notes.moreRequested(), 'abdefg');
});

test('a reloaded list ends where the server has no more', async () => {
  const stored = [...'abcd'];
  const { expectAfter } = await showTwoPages(stored);
  stored.pop();
  await expectAfter(notes.requested('inbox'), 'abc');
});

test('another search starts at one page', async () => {
  const { expectAfter } = await showTwoPages([...'abcdef']);
  await expectAfter(notes.requested('archive'), 'ab');
});
