import { describe, expect, jest, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { replace } from 'react-router-redux';
import {
  loginRequested,
  logoutRequested,
  renewalRequested,
} from '../../src/client/features/auth/auth.actions.ts';
import { defineRequest } from '../../src/client/shared/request/request.actions.ts';
import { onSubmit } from '../../src/client/shared/request/request.saga.ts';
import { featureNeeded } from '../../src/client/shared/store/feature.ts';
import {
  expectAddress,
  fill,
  press,
  renderApp,
  routesFor,
  startStore,
} from '../support/client/app.tsx';
import { ADA, held, offline, refusal, reply, tokenFor } from '../support/client/fakeServer.ts';

const BEN = { ...ADA, id: 'u2', username: 'ben', email: 'ben@example.test' };

const seeProfileOf = ({ email }) => screen.findAllByText(email);
const logOut = async (user) => user.click(await screen.findByRole('link', { name: 'Log out' }));
const turn = () => new Promise((resolve) => setTimeout(resolve));

function expectNothingOfAda(store) {
  const everything = [document.body.innerHTML, store.getState(), { ...localStorage }];
  expect(JSON.stringify(everything)).not.toMatch(/\b(ada|u1)\b/);
}

describe('at start-up', () => {
  test.each([
    ['no answer', offline],
    ['502', reply(502)],
    ['429', refusal(429, 'Slow down')],
  ])('%s from refresh gives a notice and a retry, not a logout', async (_, failure) => {
    const { server } = renderApp('/profile', {
      as: ADA,
      routes: { 'POST /token/refresh': failure },
    });
    expect(await screen.findByRole('alert')).toHaveTextContent('Trying again');
    server.routes['POST /token/refresh'] = { token: tokenFor(ADA) };
    await seeProfileOf(ADA);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('401 from refresh ends a remembered session, and says so', async () => {
    const routes = { 'POST /token/refresh': refusal(401, 'No session') };
    const { store } = renderApp('/profile', { as: ADA, routes });
    await expectAddress('/login?redirect=%2Fprofile');
    expect(screen.getByRole('alert')).toHaveTextContent('Your session has ended');
    expectNothingOfAda(store);
  });

  test('the cookie alone is enough, when storage has been cleared', async () => {
    const routes = { 'POST /token/refresh': { token: tokenFor(ADA) }, ...routesFor(ADA) };
    renderApp('/profile', { routes });
    expect(await seeProfileOf(ADA)).not.toEqual([]);
  });

  test.each([-3600, 3600])('a clock that is %i seconds off causes one refresh', async (offset) => {
    const iat = Date.now() / 1000 + offset;
    const routes = { 'POST /token/refresh': { token: tokenFor(ADA, { iat, exp: iat + 900 }) } };
    const { server } = renderApp('/profile', { as: ADA, routes });
    await seeProfileOf(ADA);
    expect(server.sent('POST /token/refresh')).toHaveLength(1);
  });
});

describe('logout', () => {
  test('leaves nothing of the user behind, and tells the server', async () => {
    const { user, store, server } = renderApp('/profile', { as: ADA });
    await seeProfileOf(ADA);
    await logOut(user);
    await expectAddress('/login');
    expectNothingOfAda(store);
    expect(server.sent('POST /logout')).toHaveLength(1);
  });

  test.each([
    ['POST /token/refresh', { token: tokenFor(ADA) }],
    ['GET /profile/u1', ADA],
  ])('holds against a late reply to %s', async (route, body) => {
    const late = held();
    const { user, store, server } = renderApp('/profile', { as: ADA, routes: { [route]: late } });
    await waitFor(() => expect(server.sent(route)).not.toEqual([]));
    await logOut(user);
    late.answer(body);
    await turn();
    expectNothingOfAda(store);
    expect(store.getState().request.inProgress).toEqual([]);
  });

  test.each([
    ['before', [replace('/about'), logoutRequested()]],
    ['after', [logoutRequested(), replace('/about')]],
  ])("lets a saga's navigation just %s it win over the guard's", async (_, actions) => {
    const { store } = renderApp('/profile', { as: ADA });
    await seeProfileOf(ADA);
    setTimeout(() => actions.forEach(store.dispatch));
    await screen.findByRole('heading', { name: 'About' });
    expect(location.pathname).toBe('/about');
  });

  test.each([
    ['its reply', () => reply(204)],
    ['its failure', offline],
  ])('makes the next login wait for %s', async (_, outcome) => {
    const slow = held();
    const routes = { 'POST /logout': slow, 'POST /login': { token: tokenFor(ADA) } };
    const { user, server } = renderApp('/profile', { as: ADA, routes });
    await logOut(user);
    await fill(user, { 'Username or email': 'ada', Password: 'her password' });
    await press(user, 'Log in');
    await turn();
    expect(server.sent('POST /login')).toEqual([]);

    slow.answer(outcome());
    await screen.findByRole('heading', { name: 'Welcome, ada' });
    expect(localStorage.getItem('logoutPending')).toBeNull();
  });

  test('waits for a login under way, whose cookie would sign the user back in', async () => {
    const slow = held();
    const { store, server } = startStore({ as: ADA, routes: { 'POST /login': slow } });
    store.dispatch(loginRequested({ username: 'ada', password: 'her password' }));
    store.dispatch(logoutRequested());
    await turn();
    expect(server.sent('POST /logout')).toEqual([]);

    slow.answer({ token: tokenFor(ADA) });
    await waitFor(() => expect(server.sent('POST /logout')).toHaveLength(1));
    expectNothingOfAda(store);
  });

  test('while offline holds after a reload, which ends the session on the server', async () => {
    const first = renderApp('/profile', { as: ADA, routes: { 'POST /logout': offline } });
    await logOut(first.user);
    await screen.findByText(/You are logged out here/);
    first.unmount();

    const routes = { 'POST /token/refresh': { token: tokenFor(ADA) }, 'POST /logout': reply(204) };
    const { server } = renderApp('/profile', { routes });
    await expectAddress('/login?redirect=%2Fprofile');
    await waitFor(() => expect({ ...localStorage }).toEqual({}));
    expect(server.requests.map(({ route }) => route)).toEqual(['POST /logout']);
  });
});

describe('a renewed token', () => {
  test('with a new username changes the nav bar', async () => {
    const { store, server } = renderApp('/profile', { as: ADA });
    await seeProfileOf(ADA);
    server.routes['POST /token/refresh'] = { token: tokenFor({ ...ADA, username: 'countess' }) };
    store.dispatch(renewalRequested());
    expect(await screen.findByRole('link', { name: 'countess' })).toBeVisible();
  });

  test("of another user starts afresh, and does not repeat the first user's call", async () => {
    const routes = { 'GET /profile/u2': BEN, 'DELETE /me': refusal(401, 'Expired JWT Token') };
    const { store, server, api } = renderApp('/profile', { as: ADA, routes });
    await seeProfileOf(ADA);
    server.routes['POST /token/refresh'] = { token: tokenFor(BEN) };

    await expect(api.delete('/me')).rejects.toMatchObject({ statusCode: 401 });
    await seeProfileOf(BEN);
    expect(server.sent('DELETE /me')).toHaveLength(1);
    expectNothingOfAda(store);
  });
});

test('a worker that throws shows an error, and retry and logout still work', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { store } = startStore({ as: ADA });
  const requested = defineRequest('BROKEN__REQUESTED');
  const worker = jest.fn(() => {
    throw new TypeError('A bug');
  });
  store.dispatch(featureNeeded({ watchers: [onSubmit(requested, worker)] }));
  await turn();
  store.dispatch(requested());
  store.dispatch(requested());

  expect(worker).toHaveBeenCalledTimes(2);
  expect(logged).toHaveBeenCalledTimes(2);
  expect(store.getState()).toMatchObject({
    notifications: [{ tone: 'danger', message: 'Something went wrong. Please try again.' }],
    request: { sendingRequest: false },
  });
  store.dispatch({ type: 'LOGOUT__REQUESTED' });
  expect(store.getState().auth.isAuthenticated).toBe(false);
  logged.mockRestore();
});
