import { describe, expect, test } from '@jest/globals';
import { act, screen, waitFor } from '@testing-library/react';
import { storage } from '../../src/client/shared/connectivity/storage.ts';
import { expectAddress, fill, press, renderApp, routesFor } from '../support/client/app.tsx';
import { ADA, held, offline, refusal, reply, tokenFor } from '../support/client/fakeServer.ts';
import { authorizationThatNeeds, DEVICE, WIKI } from '../support/client/oauth.ts';

const BOB = { ...ADA, id: 'u2', username: 'bob' };
const expired = refusal(404, 'Expired.', { type: 'request_expired' });
// jsdom follows only a link to a fragment.
const location = '#app';

const findHeading = (name) => screen.findByRole('heading', { name });

function logInInAnotherTab(server, user) {
  Object.assign(server.routes, routesFor(user), {
    'POST /token/refresh': { token: tokenFor(user) },
  });
  storage.write('profile', { userId: user.id, username: user.username });
  act(() => void dispatchEvent(new Event('storage')));
}

describe("an app's request for a login", () => {
  const LOAD = 'GET /oauth/authorizations/r1';
  const DECIDE = 'POST /oauth/authorizations/r1';
  const open = (request, decision = { location }) =>
    renderApp('/authorize/r1', { as: ADA, routes: { [LOAD]: request, [DECIDE]: decision } });
  const decisions = (server) => server.sent(DECIDE).map(({ body }) => body.allow);

  test('continues by itself once, and after a failure only by a press', async () => {
    const { server, user } = open(authorizationThatNeeds('nothing'), offline);
    await screen.findByText(/could not be reached/);
    server.routes[DECIDE] = { location };
    await press(user, 'Continue');
    await findHeading('Returning to Wiki');
    expect(decisions(server)).toEqual([true, true]);
  });

  test.each([ADA, BOB])('takes a new login by $username, with no logout', async (next) => {
    const { server, user, store } = open(authorizationThatNeeds('login', { loginHint: 'a&b' }));
    await expectAddress('/login?fresh&login_hint=a%26b&redirect=%2Fauthorize%2Fr1');
    await waitFor(() => expect(screen.getByLabelText('Username or email')).toHaveValue('a&b'));
    expect(screen.getByRole('link', { name: 'ada' })).toBeInTheDocument();

    Object.assign(server.routes, routesFor(next), {
      'POST /login': { token: tokenFor(next) },
      [LOAD]: authorizationThatNeeds('nothing'),
    });
    await fill(user, { 'Username or email': next.username, Password: 'open sesame' });
    await press(user, 'Log in');
    await findHeading('Returning to Wiki');
    expect(store.getState().auth.userId).toBe(next.id);
    expect(server.sent('POST /logout')).toEqual([]);
  });

  test('survives the links around the login page, which add nothing to the history', async () => {
    const routes = { [LOAD]: authorizationThatNeeds('nothing'), [DECIDE]: { location } };
    const { server, user } = renderApp('/login?redirect=%2Fauthorize%2Fr1', { routes });
    const entries = history.length;
    for (const [name, index, path] of [
      ['Register', 0, '/register'],
      ['Log in', 1, '/login'],
      ['Register', 1, '/register'],
      ['Log in', 0, '/login'],
      ['Forgot your password?', 0, '/forgot-password'],
      ['Back to the login page', 0, '/login'],
      ['Forgot your password?', 0, '/forgot-password'],
    ]) {
      await user.click((await screen.findAllByRole('link', { name }))[index]);
      await expectAddress(`${path}?redirect=%2Fauthorize%2Fr1`);
    }
    expect(history).toHaveLength(entries);

    logInInAnotherTab(server, ADA);
    await findHeading('Returning to Wiki');
  });

  test("leaves a failed login's message behind on the login page", async () => {
    const routes = { 'POST /login': offline };
    const { user, store } = renderApp('/login?redirect=/authorize/r1', { routes });
    await fill(user, { 'Username or email': 'ada', Password: 'open sesame' });
    await press(user, 'Log in');
    await waitFor(() => expect(store.getState().notifications).toHaveLength(1));
    await user.click(screen.getByRole('link', { name: 'Forgot your password?' }));
    await findHeading('Reset your password');
    expect(store.getState().notifications).toEqual([]);
  });

  test('lets a user who needs a fresh login ask for a reset link', async () => {
    const { user } = open(authorizationThatNeeds('login'));
    await user.click(await screen.findByRole('link', { name: 'Forgot your password?' }));
    await findHeading('Reset your password');
    await expectAddress('/forgot-password?fresh&redirect=%2Fauthorize%2Fr1');
  });

  test("waits for the user after a provider's login that proves nothing", async () => {
    const { server, user } = open(authorizationThatNeeds('proof'));
    expect(await screen.findByRole('link', { name: 'Log in again' })).toHaveAttribute(
      'href',
      '/login?fresh&redirect=%2Fauthorize%2Fr1',
    );
    await press(user, 'Back to Wiki');
    await findHeading('Returning to Wiki');
    expect(decisions(server)).toEqual([false]);
  });

  test('lets a user go back to the app instead of giving a second factor', async () => {
    const routes = {
      [LOAD]: authorizationThatNeeds('second_factor'),
      [DECIDE]: { location },
      'GET /step-up': { needsProof: false, needsSetup: false },
    };
    const { server, user } = renderApp('/authorize/r1', { as: ADA, routes });
    await findHeading('Two-step login needed');
    await press(user, 'Back to Wiki');
    await findHeading('Returning to Wiki');
    expect(decisions(server)).toEqual([false]);
  });

  test.each([
    [['email'], 'until you log out here, or your login expires'],
    [['email', 'offline_access'], 'for up to 90 days'],
  ])('says on the consent page what %j allows, and for how long', async (scopes, lifetime) => {
    const app = { ...WIKI, scopes, resources: ['https://api.test'] };
    open(authorizationThatNeeds('consent', { app }));
    await findHeading('Allow Wiki?');
    for (const text of ['See your email', 'https://api.test', `Its access lasts ${lifetime}.`]) {
      expect(screen.getByRole('main')).toHaveTextContent(text);
    }
  });

  test.each([true, false])(
    'warns only of an app that registered itself: %s',
    async (selfRegistered) => {
      open(authorizationThatNeeds('consent', { app: { ...WIKI, selfRegistered } }));
      await findHeading('Allow Wiki?');
      expect(screen.queryAllByText('This app registered itself.')).toHaveLength(
        Number(selfRegistered),
      );
    },
  );

  test('drops an answer, and asks again, when another tab changes the user', async () => {
    const app = { ...WIKI, name: '<b>Wiki</b>' };
    const slow = held();
    const { server, user } = open(authorizationThatNeeds('consent', { app }), slow);
    await press(user, 'Allow');
    logInInAnotherTab(server, BOB);
    slow.answer({ location });
    await screen.findByText('bob', { selector: 'strong' });
    await findHeading('Allow <b>Wiki</b>?');
    expect(decisions(server)).toEqual([true]);
    expect(window.location.hash).toBe('');
  });

  test('says so if it has expired while the user was reading', async () => {
    const { server, user } = open(authorizationThatNeeds('consent'), expired);
    await findHeading('Allow Wiki?');
    server.routes[LOAD] = expired;
    await press(user, 'Allow');
    expect(await findHeading('This request has expired')).toBeInTheDocument();
  });
});

test.each(['Call+555', 'constructor'])('the error page does not repeat %s', async (code) => {
  renderApp(`/authorize/error?error=${code}&error_description=Call+555`);
  await findHeading("The app's request is not valid");
  expect(document.body).not.toHaveTextContent(/555|constructor/);
});

test("a device's link sends nothing without a press, and a refusal keeps the code", async () => {
  const routes = { 'POST /oauth/device': { ...DEVICE, needs: 'access' } };
  const { server, user } = renderApp('/device?user_code=bcdfghjk', { as: ADA, routes });
  await waitFor(() => expect(screen.getByLabelText('Code')).toHaveValue('bcdfghjk'));
  expect(server.sent('POST /oauth/device')).toEqual([]);
  await press(user, 'Continue');
  await findHeading('No access to Wiki');
  await user.click(screen.getByRole('link', { name: 'Log in as somebody else' }));
  await expectAddress('/login?fresh&redirect=%2Fdevice%3Fuser_code%3DBCDF-GHJK');
});

test("a step-up on the device page returns to the device's code", async () => {
  const routes = {
    'POST /oauth/device': { ...DEVICE, needs: 'second_factor' },
    'GET /step-up': { needsProof: false, needsSetup: false },
    'POST /step-up': { type: 'second_factor_required', challenge: 'c' },
  };
  const { user } = renderApp('/device', { as: ADA, routes });
  await fill(user, { Code: 'bcdfghjk' });
  await press(user, 'Continue');
  await findHeading('Two-step login needed');
  await press(user, 'Continue');
  await expectAddress('/login?fresh&redirect=%2Fdevice%3Fuser_code%3DBCDF-GHJK');
});

describe("an app's request for a logout", () => {
  const open = (request, routes) =>
    renderApp('/end-session?request=sealed', {
      as: ADA,
      routes: { 'GET /oauth/logout': request, ...routes },
    });

  test('offers another try if the server does not confirm', async () => {
    const request = { appName: 'Wiki', needsConfirmation: false, location };
    const { server, user } = open(request, { 'POST /logout': offline });
    await findHeading('The logout is not complete');
    expect(window.location.hash).toBe('');
    server.routes['POST /logout'] = reply(204);
    await press(user, 'Try again');
    await findHeading('Returning to Wiki');
    expect(window.location.hash).toBe(location);
  });

  test('still lets the user log out once it has expired', async () => {
    const { server, user } = open(expired);
    await findHeading('Log out of Foyer?');
    expect(server.sent('POST /logout')).toEqual([]);
    await press(user, 'Log out');
    await findHeading('You are logged out');
    expect(server.sent('POST /logout')).toHaveLength(1);
  });

  test('goes on if the session had already ended', async () => {
    open({ needsConfirmation: false, location }, { 'POST /token/refresh': refusal(401, 'No') });
    expect(await findHeading('Returning to the app')).toBeInTheDocument();
  });

  test('does not log out whoever logs in next in another tab', async () => {
    const { server } = open({ needsConfirmation: false });
    await findHeading('You are logged out');
    logInInAnotherTab(server, BOB);
    await findHeading('Welcome, bob');
    expect(server.sent('POST /logout')).toHaveLength(1);
  });
});
