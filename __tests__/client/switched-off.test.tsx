import { describe, expect, test } from '@jest/globals';
import { screen } from '@testing-library/react';
import { accountRoutes } from '../support/client/accounts.ts';
import { expectAddress, press, renderApp } from '../support/client/app.tsx';
import { ADA } from '../support/client/fakeServer.ts';
import { GRAFANA } from '../support/client/oauth-clients.ts';

const as = { ...ADA, roles: ['ROLE_USER', 'ROLE_ADMIN'] };
const heading = (name) => screen.findByRole('heading', { name });

// A request that a test has no reply for fails it, so these also show what is not fetched.
describe('with accounts off', () => {
  const open = (path, routes) => renderApp(path, { as, routes, settings: { accounts: false } });

  test.each([
    '/accounts',
    '/accounts/a1',
    '/accounts/a1/members',
    '/accounts/a1/settings',
    '/invitation#token=abc',
    '/admin/accounts',
    '/admin/accounts/a1',
  ])('%s is not found', async (path) => {
    open(path);
    expect(await heading(/not found/i)).toBeVisible();
    expect(document.querySelector('a[href$="/accounts"]')).toBeNull();
  });

  test.each([
    ['/', 'Welcome, ada'],
    ['/settings/data', 'Your data'],
  ])('%s does not mention them', async (path, title) => {
    open(path);
    await heading(title);
    expect(document.body).not.toHaveTextContent(/account|team|\bfiles/i);
  });

  test('a new client cannot be limited to one', async () => {
    const { user } = open('/admin/clients', { 'GET /admin/clients': [] });
    await press(user, 'Add a client');
    await screen.findByLabelText('Limit to a role');
    expect(screen.queryByLabelText('Limit to an account')).toBeNull();
  });

  test("a client's earlier limit is still shown", async () => {
    open('/admin/clients/c1', { 'GET /admin/clients/c1': { ...GRAFANA, account: 'a1' } });
    expect(await screen.findByLabelText('Limit to an account')).toHaveValue('a1');
  });
});

test('with files off, an account opens at its members, and nothing offers files', async () => {
  const options = { as, routes: accountRoutes(), settings: { files: false } };
  const { user, server } = renderApp('/', options);
  await heading('Welcome, ada');
  expect(document.body).not.toHaveTextContent(/\bfiles/i);
  await user.click(screen.getByRole('link', { name: 'Work with a team' }));
  await user.click(await screen.findByRole('link', { name: 'Acme' }));
  await heading('Members of Acme');
  await expectAddress('/accounts/a1/members');
  expect(document.body).not.toHaveTextContent(/\bfiles|upload/i);

  await user.click(screen.getByRole('link', { name: 'Settings' }));
  await press(user, 'Delete account');
  await screen.findByText(/all that is stored in it will be gone/);
  expect(document.body).not.toHaveTextContent(/\bfiles/i);
  expect(server.requests.filter(({ route }) => /files|storage/.test(route))).toEqual([]);
});
