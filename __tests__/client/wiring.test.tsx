// Features share one store and one router, in which a name that is used twice gives no error.
import { readdirSync } from 'node:fs';
import { expect, jest, test } from '@jest/globals';
import { waitFor } from '@testing-library/react';
import { developmentTools } from '../../src/client/app/development.ts';
import { createRootReducer } from '../../src/client/app/rootReducer.ts';
import { createStore } from '../../src/client/app/store.ts';
import * as manifests from '../../src/client/manifests.ts';
import { createApi } from '../../src/client/shared/connectivity/api.ts';
import { storage } from '../../src/client/shared/connectivity/storage.ts';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { fakeServer, refusal } from '../support/client/fakeServer.ts';

/** Each distinct export of the files that match, as `[value, path]`. */
async function exportsOf(pattern) {
  const found = new Map();
  for (const path of readdirSync('src/client', { recursive: true }).filter((name) =>
    pattern.test(name),
  )) {
    for (const value of Object.values(await import(`../../src/client/${path}`)))
      found.set(value, path);
  }
  return [...found];
}

/** Takes `[name, owner]` pairs, and describes each name that comes twice. */
function listClashes(claims) {
  expect(claims.length).toBeGreaterThan(15);
  return claims.flatMap(([name, owner], index) => {
    const earlier = claims.slice(0, index).find(([other]) => other === name);
    return earlier ? `Both ${earlier[1]} and ${owner} declare ${name}. Rename one.` : [];
  });
}

test('no two actions have the same type', async () => {
  const claims = (await exportsOf(/\.(actions|reducer)\.ts$/)).flatMap(([value, path]) =>
    // A resource holds its own actions.
    [value, ...Object.values(Object(value))]
      .filter((each) => each?.type && each.match)
      .map(({ type }) => [type, path]),
  );
  expect(listClashes(claims)).toEqual([]);
});

test('no two slices have the same name', async () => {
  const claims = (await exportsOf(/\.reducer\.ts$/))
    .filter(([value]) => value?.reducer)
    .map(([{ name }, path]) => [name, path]);
  const others = Object.keys(createRootReducer()(undefined, { type: 'INIT' }))
    .filter((name) => !['auth', 'notifications', 'settings'].includes(name))
    .map((name) => [name, 'the root reducer']);
  expect(listClashes([...others, ...claims])).toEqual([]);
});

test('no two pages have the same path', () => {
  const claims = Object.entries(manifests).flatMap(
    ([name, { pages = [], settingsPages = [], adminPages = [] }]) =>
      [...pages, ...settingsPages, ...adminPages].map(({ path }) => [
        path.replace(/:\w+/g, ':id'),
        name,
      ]),
  );
  expect(listClashes(claims)).toEqual([]);
});

test('in development, a request that no saga takes is reported', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { transport } = fakeServer({
    'POST /token/refresh': refusal(401, 'No'),
    'POST /logout': {},
  });
  const api = createApi(defaultSettings, transport);
  const store = createStore({ settings: defaultSettings, api, storage, ...developmentTools() });
  store.dispatch({ type: 'LOGOUT__REQUESTED' });
  store.dispatch({ type: 'FORGOTTEN__REQUESTED' });
  await waitFor(() =>
    expect(warn.mock.calls).toEqual([[expect.stringContaining('took FORGOTTEN')]]),
  );
});
