import { describe, expect, jest, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import {
  confirmationStepStarted,
  loginCompleted,
  loginFailed,
  loginRequested,
  loginSucceeded,
  rolesReceived,
  secondStepStarted,
  tokenRenewed,
} from '../../src/client/features/auth/auth.actions.ts';
import {
  loginWatchers,
  startLoginStep,
  watchLogin,
} from '../../src/client/features/auth/auth.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { notifyError } from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, refusal, tokenFor } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const credentials = { username: 'ada', password: 'correct horse' };
const idToken = tokenFor(ADA);
const ada = { userId: 'u1', username: 'ada' };

describe('logging in', () => {
  const start = (answer = { token: idToken }) =>
    startSagas({ watchers: [watchLogin] }, { routes: { 'POST /login': answer } });

  test('sends the credentials, and puts the token', async () => {
    const sagas = start();
    const puts = await sagas.dispatch(loginRequested(credentials));
    expect(sagas.sent()).toEqual([['POST /login', credentials]]);
    expect(puts).toEqual([loginSucceeded({ idToken })]);
  });

  test('reports a wrong password', async () => {
    const sagas = start(refusal(401, 'Invalid credentials.'));
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([
      loginFailed({ message: 'Invalid credentials.', statusCode: 401 }),
      notifyError('Invalid credentials.'),
    ]);
  });

  test('fails when the reply has no token', async () => {
    const sagas = start({});
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([
      loginFailed({ message: UNEXPECTED, statusCode: 200 }),
      notifyError(UNEXPECTED),
    ]);
  });

  testFailures(start, loginRequested(credentials), 'POST /login', (failure) => [
    loginFailed(failure),
    notifyError(failure.message),
  ]);

  test('runs between REQUEST__STARTED and REQUEST__FINISHED', async () => {
    const sagas = start();
    await sagas.dispatch(loginRequested(credentials));
    const types = sagas.actions.map(({ type }) => type);
    expect([types[0], types.at(-1)]).toEqual(['REQUEST__STARTED', 'REQUEST__FINISHED']);
  });

  test.each([
    ['second_factor_required', secondStepStarted({ challenge: 'c1' })],
    ['second_factor_setup_required', secondStepStarted({ challenge: 'c1', factors: [] })],
    ['email_not_verified', confirmationStepStarted({ challenge: 'c1', email: ADA.email })],
  ])('goes on to the next step after %s', async (type, step) => {
    const sagas = start(refusal(401, 'Not yet.', { type, challenge: 'c1', email: ADA.email }));
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([step]);
  });

  test('passes on what the second step accepts', async () => {
    const step = { challenge: 'c1', factors: ['passkey'], required: true };
    const sagas = start(refusal(401, 'Not yet.', { type: 'second_factor_required', ...step }));
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([secondStepStarted(step)]);
  });

  test('fails at a step that it does not know', async () => {
    const sagas = start(refusal(401, 'Not yet.', { type: 'unknown_step', challenge: 'c1' }));
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([
      loginFailed({ message: 'Not yet.', statusCode: 401 }),
      notifyError('Not yet.'),
    ]);
  });

  test('offers a new link when the email is unconfirmed and there is no step', async () => {
    const sagas = start(refusal(403, 'Confirm it.', { type: 'email_not_verified' }));
    expect(await sagas.dispatch(loginRequested(credentials))).toEqual([
      replace('/verify-email'),
      loginFailed({ message: 'Confirm it.', statusCode: 403 }),
      notifyError('Confirm it.'),
    ]);
  });

  test('takes no other error for a step', async () => {
    const { result, puts } = await start().run(startLoginStep, new TypeError('A bug'));
    expect([result, puts]).toEqual([false, []]);
  });
});

describe('a new token', () => {
  const start = (options) =>
    startSagas({ watchers: loginWatchers }, { routes: { 'GET /proof': {} }, ...options });

  async function bearerOf({ api, server }) {
    await api.get('/proof');
    return server.requests.at(-1).headers.Authorization;
  }

  test('signs its user in, and is sent from then on', async () => {
    const sagas = start({ stored: { logoutPending: true } });
    expect(await sagas.dispatch(loginSucceeded({ idToken }))).toEqual([
      rolesReceived(['ROLE_USER']),
      loginCompleted(ada),
    ]);
    expect(sagas.stored).toEqual({ profile: ada });
    expect(await bearerOf(sagas)).toBe(`Bearer ${idToken}`);
  });

  test('ends a fresh login, so that the login page sends the user on', async () => {
    const here = { pathname: '/login', search: '?fresh&redirect=%2Fposts', hash: '#top' };
    const sagas = start({ as: ADA, given: [locationChanged(here)] });
    const onward = replace('/login?redirect=%2Fposts#top');
    expect(await sagas.dispatch(tokenRenewed({ idToken }))).not.toContainEqual(onward);
    expect(await sagas.dispatch(loginSucceeded({ idToken }))).toContainEqual(onward);
  });

  test('is stored when the API has no refresh route', async () => {
    const sagas = start({ settings: { externalApi: '/api' } });
    await sagas.dispatch(loginSucceeded({ idToken }));
    expect(sagas.stored).toEqual({ profile: ada, id_token: idToken });
  });

  test('updates the name and the roles of the same user', async () => {
    const renamed = tokenFor({ ...ADA, username: 'lovelace', roles: ['ROLE_ADMIN'] });
    expect(await start({ as: ADA }).dispatch(tokenRenewed({ idToken: renamed }))).toEqual([
      rolesReceived(['ROLE_ADMIN']),
      loginCompleted({ userId: 'u1', username: 'lovelace' }),
    ]);
  });

  test("first clears the previous user's state, if it is another user's", async () => {
    const sagas = start({ as: { ...ADA, id: 'u2', username: 'bob' } });
    expect(await sagas.dispatch(tokenRenewed({ idToken }))).toEqual([
      logoutSuccess(),
      rolesReceived(['ROLE_USER']),
      loginCompleted(ada),
    ]);
    expect(await bearerOf(sagas)).toBe(`Bearer ${idToken}`);
  });

  test('signs nobody in if it cannot be read', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const sagas = start();
    expect(await sagas.dispatch(loginSucceeded({ idToken: 'not a JWT' }))).toEqual([
      notifyError(UNEXPECTED),
    ]);
    expect(sagas.stored).toEqual({});
    expect(logged).toHaveBeenCalledTimes(1);
  });
});
