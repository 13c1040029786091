import { describe, expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { accountRoutes, acme, member, versioned } from '../support/client/accounts.ts';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, held, refusal, reply } from '../support/client/fakeServer.ts';

const open = (path, routes, account) =>
  renderApp(path, { as: ADA, routes: { ...accountRoutes(account), ...routes } });

const heading = (name) => screen.findByRole('heading', { name });
const twoManagers = acme({ users: [member('ada', 'manager'), member('bob', 'manager')] });

describe('the list', () => {
  test('starts empty, and a new account opens where people are invited', async () => {
    const { user, server } = open('/accounts', {
      'GET /accounts': [],
      'POST /accounts': formError({ name: 'This value is too long.' }),
    });
    await screen.findByText(/You are in no account yet/);
    await press(user, 'New account');
    await fill(user, { Name: 'Acme' });
    await press(user, 'Create');
    await screen.findByText('This value is too long.');

    server.routes['POST /accounts'] = reply(201, acme());
    await press(user, 'Create');
    await heading('Members of Acme');
    expect(server.sent('POST /accounts').at(-1).body).toEqual({ name: 'Acme' });
    expect(document.body).not.toHaveClass('modal-open');
  });

  test("says when an account is not the user's", async () => {
    open('/accounts/a1', { 'GET /accounts/a1': refusal(403, 'Access Denied.') });
    expect(await heading('Account not found')).toBeVisible();
  });
});

describe('settings', () => {
  test('a conflict is explained, keeps the typing, and the next save uses the new ETag', async () => {
    const { user, server } = open('/accounts/a1/settings', {
      'PATCH /accounts/a1': ({ headers }) =>
        headers['If-Match'] === '"2"' ? reply(204) : refusal(412, 'Stale'),
    });
    await fill(user, { Name: 'Mine' });
    server.routes['GET /accounts/a1'] = versioned(acme({ name: 'Theirs' }), '"2"');
    await press(user, 'Save');
    await screen.findByText(/Somebody changed this account meanwhile/);
    await heading('Settings of Theirs');
    expect(screen.getByLabelText('Name')).toHaveValue('Mine');

    await press(user, 'Save');
    await screen.findByText('The account is renamed.');
    expect(server.sent('PATCH /accounts/a1')).toMatchObject([
      { headers: { 'If-Match': '"1"' }, body: { name: 'Mine' } },
      { headers: { 'If-Match': '"2"' }, body: { name: 'Mine' } },
    ]);
  });

  test('deleting asks first, and the list does not offer the account again', async () => {
    const { user, server } = open('/accounts', { 'DELETE /accounts/a1': reply(204) });
    await user.click(await screen.findByRole('link', { name: 'Acme' }));
    await user.click(await screen.findByRole('link', { name: 'Settings' }));
    await press(user, 'Delete account');
    expect(server.sent('DELETE /accounts/a1')).toEqual([]);
    server.routes['GET /accounts'] = held();
    await press(user, 'Delete for good');
    await screen.findByText(/You are in no account yet/);
    expect(server.sent('DELETE /accounts/a1')).toMatchObject([{ headers: { 'If-Match': '"1"' } }]);
  });

  test('the only manager is told why they cannot leave', async () => {
    open('/accounts/a1/settings');
    await screen.findByText(/You are the only manager/);
    expect(screen.queryByRole('button', { name: 'Leave account' })).toBeNull();
  });

  test('a member can only leave', async () => {
    const account = acme({ users: [member('ada'), member('bob', 'manager')] });
    const routes = { 'DELETE /accounts/a1/members/u1': reply(204) };
    const { user } = open('/accounts/a1/settings', routes, account);
    await heading('Settings of Acme');
    expect(screen.queryByLabelText('Name')).toBeNull();
    expect(screen.queryByRole('button', { name: 'Delete account' })).toBeNull();
    await press(user, 'Leave account');
    await press(user, 'Leave');
    await expectAddress('/accounts');
  });
});

describe('members', () => {
  test('a manager promotes and removes, and only the pressed button waits', async () => {
    const promotion = held();
    const { user, server } = open(
      '/accounts/a1/members',
      {
        'PATCH /accounts/a1/members/bob-id': promotion,
        'DELETE /accounts/a1/members/bob-id': reply(204),
      },
      acme({ users: [member('ada', 'manager'), member('bob'), member('cy')] }),
    );
    await press(user, 'Make manager: bob');
    expect(screen.getByRole('button', { name: 'Make manager: bob' })).toBeDisabled();
    expect(screen.getByRole('button', { name: 'Make manager: cy' })).toBeEnabled();
    expect(screen.queryByRole('button', { name: 'Step down' })).toBeNull();
    server.routes['GET /accounts/a1'] = twoManagers;
    promotion.answer(reply(204));
    await screen.findByRole('button', { name: 'Step down' });
    expect(server.sent('PATCH /accounts/a1/members/bob-id')[0].body).toEqual({ role: 'manager' });

    server.routes['GET /accounts/a1'] = acme({ users: [member('ada', 'manager')] });
    await press(user, 'Remove bob');
    await press(user, 'Remove member');
    await waitFor(() => expect(screen.queryByText('bob@example.test')).toBeNull());
  });

  test('a manager who was demoted meanwhile is told, and loses the buttons', async () => {
    const routes = { 'PATCH /accounts/a1/members/bob-id': refusal(403, 'Access Denied.') };
    const { user, server } = open('/accounts/a1/members', routes, twoManagers);
    await heading('Invite somebody');
    server.routes['GET /accounts/a1'] = acme({ users: [member('ada'), member('bob', 'manager')] });
    await press(user, 'Make member: bob');
    await screen.findByText(/your role has changed/);
    await waitFor(() => expect(screen.queryByText('Invite somebody')).toBeNull());
    expect(screen.queryByRole('button', { name: /bob/ })).toBeNull();
  });

  test('somebody from another account is added to the list, under its ETag', async () => {
    const other = acme({
      id: 'a2',
      users: [member('ada', 'manager'), member('bob'), member('cy')],
    });
    const notManaged = acme({ id: 'a3', users: [member('ada'), member('eve', 'manager')] });
    const { user, server } = open('/accounts/a1/members', {
      'GET /accounts': [acme(), other, notManaged],
      'PATCH /accounts/a1': reply(204),
    });
    const person = await screen.findByLabelText('Person');
    expect([...person.options].map(({ value }) => value)).toEqual(['', 'cy-id']);
    await user.selectOptions(person, 'cy-id');
    await press(user, 'Add as a manager');
    await screen.findByText('They are added, as a manager.');
    expect(server.sent('PATCH /accounts/a1')[0]).toMatchObject({
      headers: { 'If-Match': '"1"' },
      body: { users: [{ id: 'u1' }, { id: 'bob-id' }, { id: 'cy-id' }] },
    });
  });
});
