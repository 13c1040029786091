import { expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, held, refusal, tokenFor } from '../support/client/fakeServer.ts';

async function register(user, repeated = 'open sesame') {
  await fill(user, {
    Username: 'ada',
    Email: ADA.email,
    Password: 'open sesame',
    'Repeat password': repeated,
  });
  await press(user, 'Register');
}

test('registration spins, then signs the user in', async () => {
  const created = held();
  const routes = { 'POST /register': created, 'GET /profile/u1': ADA };
  const { user, server, actions } = renderApp('/register', { routes });
  await register(user);
  expect(screen.getByRole('button', { name: 'Registering...' })).toBeDisabled();
  const token = tokenFor(ADA);
  created.answer({ msg: 'Created', token });

  await screen.findByRole('heading', { name: 'Welcome, ada' });
  expect(server.sent('POST /register')[0].body).toEqual({
    username: 'ada',
    email: ADA.email,
    plainPassword: { first: 'open sesame', second: 'open sesame' },
  });
  expect(actions).toContainEqual({
    type: 'REGISTER__REQUEST__SUCCEEDED',
    payload: { token, message: 'Created' },
  });
});

test('passwords that differ are caught before anything is sent', async () => {
  const { user, server } = renderApp('/register');
  await register(user, 'open barley');
  const repeated = screen.getByLabelText('Repeat password');
  await waitFor(() => expect(repeated).toHaveFocus());
  expect(repeated).toHaveAccessibleDescription("The entered passwords don't match.");
  expect(server.sent('POST /register')).toEqual([]);
});

test("the server's errors reach their fields, and the first is focused", async () => {
  const children = {
    username: {},
    email: { errors: ['The email is already used.'] },
    plainPassword: { children: { first: { errors: ['Too common.'] }, second: {} } },
  };
  const routes = { 'POST /register': refusal(400, 'Validation Failed', { children }) };
  const { user, store } = renderApp('/register', { routes });
  await register(user);

  await waitFor(() => expect(screen.getByLabelText('Email')).toHaveFocus());
  expect(screen.getByLabelText('Email')).toHaveAccessibleDescription('The email is already used.');
  expect(screen.getByLabelText('Password')).toHaveAccessibleDescription('Too common.');
  expect(store.getState()).toMatchObject({ notifications: [], auth: { isAuthenticated: false } });
});

test.each(['invite', 'closed'])(
  'under REGISTRATION=%s there is no form and no link',
  (registration) => {
    renderApp('/register', { settings: { registration } });
    expect(screen.getByText(/^Registration is/)).toBeVisible();
    expect(screen.queryByLabelText('Username')).toBeNull();
    expect(screen.queryByRole('link', { name: 'Register' })).toBeNull();
  },
);
