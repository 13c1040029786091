import { expect, test } from '@jest/globals';
import { rootSaga } from '../../src/client/app/rootSaga.ts';
import {
  loginRequested,
  logoutRequested,
  restoreStarted,
} from '../../src/client/features/auth/auth.actions.ts';
import { selectIsSignedIn } from '../../src/client/features/auth/auth.reducer.ts';
import { ADA, refusal, reply, tokenFor } from '../support/client/fakeServer.ts';
import { startSagas } from '../support/unit/sagas.ts';

const token = tokenFor(ADA);

const start = (refresh) =>
  startSagas(
    {},
    {
      routes: {
        'POST /token/refresh': refresh,
        'POST /login': { token },
        'POST /logout': reply(204),
      },
    },
  );

test('restores the session at start-up', async () => {
  const sagas = start({ token });
  const { puts } = await sagas.run(rootSaga);
  expect(puts[0]).toEqual(restoreStarted());
  expect(sagas.sent()).toEqual([['POST /token/refresh']]);
  expect(selectIsSignedIn(sagas.state())).toBe(true);
});

test('lets a visitor log in and out', async () => {
  const sagas = start(refusal(401, 'No session.'));
  await sagas.run(rootSaga);
  expect(selectIsSignedIn(sagas.state())).toBe(false);

  await sagas.dispatch(loginRequested({ username: 'ada', password: 'correct horse' }));
  expect(selectIsSignedIn(sagas.state())).toBe(true);

  await sagas.dispatch(logoutRequested());
  expect(selectIsSignedIn(sagas.state())).toBe(false);
});
