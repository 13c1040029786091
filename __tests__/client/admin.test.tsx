import { expect, test } from '@jest/globals';
import { screen, waitFor, within } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';
import { proofRequired } from '../support/unit/proof.ts';

const ADMIN = { ...ADA, enabled: true, roles: ['ROLE_ADMIN', 'ROLE_USER'] };
const SUPER_ROLES = ['ROLE_SUPER_ADMIN', ...ADMIN.roles];
const BOB = { ...ADMIN, id: 'u2', username: 'bob', roles: ['ROLE_USER'] };

async function openUser(shown, { as = ADMIN, routes } = {}) {
  const url = `/admin/users/${shown.id}`;
  const app = renderApp(url, {
    as,
    routes: {
      [`GET ${url}`]: shown,
      [`GET ${url}/login-methods`]: { hasPassword: true, hasSecondFactor: true, others: [] },
      [`GET ${url}/sessions`]: [],
      [`GET ${url}/activity`]: [],
      'GET /admin/accounts': [],
      ...routes,
    },
  });
  await screen.findByText('Two-step login');
  await screen.findByText('Not in any account.');
  return app;
}

const buttonNames = () =>
  within(screen.getByRole('main'))
    .queryAllByRole('button')
    .map((button) => button.getAttribute('aria-label') ?? button.textContent);

test("the released URL of the users' list keeps its search, and drops an unknown filter", async () => {
  const routes = { 'GET /admin/users?search=bo&limit=25': [BOB] };
  renderApp('/admin?search=bo&filter=constructor', { as: ADMIN, routes });
  expect(await screen.findByRole('link', { name: 'bob' })).toBeVisible();
  await expectAddress('/admin/users?search=bo&filter=constructor');
  expect(screen.getByRole('link', { name: 'Admin' })).toHaveClass('active');
});

test('a user who is no admin gets no part of the admin area', async () => {
  renderApp('/admin/users', { as: ADA });
  await screen.findByRole('heading', { name: 'Page not found' });
  expect(screen.queryByRole('navigation', { name: 'Admin' })).toBeNull();
});

test.each([
  ['a super admin', { ...BOB, roles: SUPER_ROLES }, []],
  ['themselves', ADMIN, ['Remove the role Admin', 'Add role']],
  [
    'a deactivated user with an odd imported role',
    { ...BOB, enabled: false, roles: ['..', 'ROLE_USER'] },
    ['Activate', 'Change email', 'Add role', 'Reset two-step login', 'Delete user'],
  ],
])('an admin is offered only what can work on %s', async (_title, shown, names) => {
  await openUser(shown);
  expect(buttonNames()).toEqual(names);
});

test("a role's name is checked before it is sent", async () => {
  const GRANT = 'PUT /admin/users/u2/roles/ROLE_EDITOR';
  const { user, server } = await openUser(BOB, { routes: { [GRANT]: reply(204) } });
  await press(user, 'Add role');
  expect(screen.queryByRole('option', { name: 'Super admin' })).toBeNull();
  await user.selectOptions(screen.getByLabelText('Role'), 'Another role');
  await fill(user, { 'Role name': 'editor' });
  await press(user, 'Add');
  await screen.findByText(/^A role is ROLE_/);
  await fill(user, { 'Role name': ' role_editor ' });
  await press(user, 'Add');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(server.sent(GRANT)).toHaveLength(1);
});

test('a password that was typed and then dropped for an invitation is not sent', async () => {
  const routes = { 'GET /admin/users': [], 'POST /admin/users': refusal(429, 'Too many.') };
  const { user, server } = renderApp('/admin/users', { as: ADMIN, routes });
  await press(user, 'Add user');
  await user.selectOptions(screen.getByLabelText('First login'), 'Set a password now');
  await fill(user, { Username: 'bob', Email: 'bob@example.test', 'Their password': 'a secret' });
  await press(user, 'Add');
  await screen.findByText('Too many.');
  await user.selectOptions(screen.getByLabelText('First login'), 'Invite them by mail');
  await press(user, 'Add');
  const names = { username: 'bob', email: 'bob@example.test' };
  await waitFor(() =>
    expect(server.sent('POST /admin/users').map(({ body }) => body)).toEqual([
      { ...names, password: 'a secret' },
      names,
    ]),
  );
});

test('an admin with no password and an old login is sent to log in again', async () => {
  const needs = { needs: 'fresh_login', needsCode: true };
  const routes = {
    'DELETE /admin/users/u2': proofRequired,
    'GET /admin/proof': needs,
    'GET /proof': needs,
    'GET /passkeys': [],
  };
  const { user, store } = await openUser(BOB, { routes });
  await press(user, 'Delete user');
  await press(user, 'Delete for good');
  await screen.findByRole('dialog', { name: 'Confirm that it is you' });
  expect(screen.queryByRole('button', { name: 'Confirm' })).toBeNull();
  await press(user, 'Log in again');
  await expectAddress('/login?fresh&redirect=%2Fadmin%2Fusers%2Fu2');
  expect(store.getState().request.inProgress).not.toContain('MANAGED_USER_DELETE__REQUESTED');
});
