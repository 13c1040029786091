import { expect, test } from '@jest/globals';
import { waitFor } from '@testing-library/react';
import { disownFeature } from '../../src/client/features/email/disown.saga.ts';
import { disownRequested } from '../../src/client/features/email/email.actions.ts';
import { featureNeeded } from '../../src/client/shared/store/feature.ts';
import { startStore } from '../support/client/app.tsx';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';

async function disown(answer, options) {
  const { store, server, actions } = startStore({
    ...options,
    routes: { 'POST /email/disown': answer },
  });
  store.dispatch(featureNeeded(disownFeature));
  store.dispatch(disownRequested({ token: 't1' }));
  await waitFor(() =>
    expect(server.sent('POST /email/disown')).toMatchObject([{ body: { token: 't1' } }]),
  );
  await waitFor(() => expect(store.getState().request.inProgress).toEqual([]));
  const pages = actions.flatMap(({ payload }) =>
    payload?.method === 'replace' ? payload.args : [],
  );
  return { pages, said: JSON.stringify(actions) };
}

test.each([
  ['a visitor goes on to register', {}, '/register'],
  ['where nobody may register, to the login', { settings: { registration: 'closed' } }, '/login'],
  ['a user goes to their profile', { as: ADA }, '/profile'],
])('%s', async (_, options, page) => {
  const { pages, said } = await disown(reply(204), options);
  expect(pages).toEqual([page]);
  expect(said).toContain('Your email is free again');
});

test('a dead link says so, and leads nowhere', async () => {
  const { pages, said } = await disown(refusal(400, 'Expired.', { type: 'invalid_link' }));
  expect(pages).toEqual([]);
  expect(said).toContain('Expired.');
});
