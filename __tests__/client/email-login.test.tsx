import { describe, expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, refusal, tokenFor } from '../support/client/fakeServer.ts';

const settings = { emailLogin: true };
const [REQUEST, CONFIRM] = ['POST /login/email', 'POST /login/email/confirm'];
const loggedIn = () => ({ token: tokenFor(ADA) });
const bodies = (server, route) => server.sent(route).map(({ body }) => body);

function challenges() {
  let count = 0;
  return () => ({ challenge: `c${(count += 1)}` });
}

describe('while the setting is off', () => {
  test.each([
    ['/login', 'Log in'],
    ['/register', 'Register'],
    ['/login/email', /not found/i],
  ])('%s offers no code', async (path, name) => {
    renderApp(path);
    await screen.findByRole('heading', { name });
    expect(screen.queryByText(/code|skip the password/i)).toBeNull();
  });
});

describe('a login', () => {
  async function askForCode(answer) {
    const routes = { [REQUEST]: challenges(), [CONFIRM]: answer };
    const app = renderApp('/login?redirect=%2Fabout', { settings, routes });
    await fill(app.user, { 'Username or email': 'ada' });
    await app.user.click(await screen.findByRole('link', { name: 'Use a mailed code' }));
    await press(app.user, 'Mail me a code');
    await screen.findByLabelText('Code');
    return app;
  }

  test('keeps the typed name and the return URL, and uses the newest challenge', async () => {
    const { user, server } = await askForCode(loggedIn);
    await fill(user, { Code: '111' });
    await press(user, 'Mail me a new code');
    await waitFor(() => expect(screen.getByLabelText('Code')).toHaveValue(''));
    await fill(user, { Code: '123456' });
    await press(user, 'Log in');
    await expectAddress('/about');
    expect(bodies(server, REQUEST)).toEqual([{ username: 'ada' }, { username: 'ada' }]);
    expect(bodies(server, CONFIRM)).toEqual([{ challenge: 'c2', code: '123456' }]);
  });

  test('can start again, with the name still there', async () => {
    const { user } = await askForCode(loggedIn);
    await press(user, 'Start again');
    expect(await screen.findByLabelText('Username or email')).toHaveValue('ada');
  });

  test('goes on to the second step', async () => {
    const step = { type: 'second_factor_required', challenge: 'c9' };
    const { user } = await askForCode(refusal(401, 'More.', step));
    await fill(user, { Code: '123456' });
    await press(user, 'Log in');
    await screen.findByRole('heading', { name: 'One more step' });
    await expectAddress('/login?redirect=%2Fabout');
  });
});

describe('a sign-up', () => {
  const NAMES = { Username: 'ada', Email: ADA.email };
  const open = (path) =>
    renderApp(path, { settings, routes: { 'POST /register': { msg: 'Created' } } });

  test('leaves out a password that was typed and then skipped', async () => {
    const { user, server } = open(`/register#token=t1&email=${ADA.email}`);
    await fill(user, { Username: 'ada', Password: 'open sesame' });
    await press(user, 'Skip the password');
    await press(user, 'Register');
    await screen.findByRole('heading', { name: 'Check your inbox' });
    expect(bodies(server, 'POST /register')).toEqual([
      { username: 'ada', email: ADA.email, invitation: 't1' },
    ]);
  });

  test('needs a password again once one is chosen', async () => {
    const { user, server } = open('/register');
    await fill(user, NAMES);
    await press(user, 'Skip the password');
    await press(user, 'Choose a password');
    await press(user, 'Register');
    expect(screen.getByLabelText('Password')).toHaveAccessibleDescription(/not be blank/);
    expect(server.sent('POST /register')).toEqual([]);
  });
});

describe('as proof', () => {
  function open(email) {
    const routes = {
      'GET /proof': { needs: 'fresh_login' },
      'GET /passkeys': [],
      [REQUEST]: challenges(),
      [CONFIRM]: loggedIn,
    };
    const as = { ...ADA, email, hasPassword: false };
    return renderApp('/settings/password', { as, settings, routes });
  }

  test('a code is sent by Enter, which does not submit the form around it', async () => {
    const { user, server } = open(ADA.email);
    await press(user, 'Mail me a code');
    await fill(user, { [`Code mailed to ${ADA.email}`]: '123456' });
    server.routes['GET /proof'] = { needs: 'nothing' };
    await user.keyboard('{Enter}');
    await waitFor(() => expect(screen.queryByText('First confirm that it is you.')).toBeNull());
    expect(bodies(server, CONFIRM)).toEqual([{ challenge: 'c1', code: '123456' }]);
    expect(screen.queryByText(/not be blank/)).toBeNull();
  });

  test('none is offered to a user who has no email', async () => {
    open('');
    await screen.findByRole('button', { name: 'Log in again' });
    expect(screen.queryByRole('button', { name: 'Mail me a code' })).toBeNull();
  });
});
