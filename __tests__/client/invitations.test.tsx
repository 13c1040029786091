import { describe, expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { accountRoutes, acme } from '../support/client/accounts.ts';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, offline, refusal, reply } from '../support/client/fakeServer.ts';

describe('a manager', () => {
  const pending = { id: 'i1', email: 'cy@example.test', role: 'manager', expiresAt: ADA.createdAt };
  const open = (routes) =>
    renderApp('/accounts/a1/members', { as: ADA, routes: { ...accountRoutes(), ...routes } });

  test('invites with a role, and the form is then ready for the next', async () => {
    const { user, server } = open({
      'POST /accounts/a1/invitations': formError({ email: 'This person is already a member.' }),
    });
    await fill(user, { Email: 'bob@example.test' });
    await press(user, 'Send invitation');
    await screen.findByText('This person is already a member.');

    server.routes['POST /accounts/a1/invitations'] = reply(201, pending);
    server.routes['GET /accounts/a1/invitations'] = [pending];
    await fill(user, { Email: 'cy@example.test' });
    await user.selectOptions(screen.getByLabelText('Role'), 'Manager');
    await press(user, 'Send invitation');
    await screen.findByRole('list', { name: 'Pending invitations' });
    expect(server.sent('POST /accounts/a1/invitations').map(({ body }) => body)).toEqual([
      { email: 'bob@example.test', role: 'member' },
      { email: 'cy@example.test', role: 'manager' },
    ]);
    await waitFor(() => expect(screen.getByLabelText('Email')).toHaveValue(''));
    expect(screen.getByLabelText('Role')).toHaveValue('member');
  });

  test('resends, and hears when it is too late to revoke', async () => {
    const { user, server } = open({
      'GET /accounts/a1/invitations': [pending],
      'POST /accounts/a1/invitations/i1/resend': reply(204),
      'DELETE /accounts/a1/invitations/i1': refusal(404, 'Not Found'),
    });
    await press(user, 'Resend to cy@example.test');
    await screen.findByText('A new link is on its way.');
    server.routes['GET /accounts/a1/invitations'] = [];
    await press(user, 'Revoke for cy@example.test');
    await screen.findByText(/no longer pending/);
    expect(await screen.findByText('No invitation is waiting for an answer.')).toBeVisible();
  });
});

describe('the mailed link', () => {
  const preview = {
    account: { id: 'a1', name: 'Acme' },
    sender: 'bob',
    email: 'ada+team@example.test',
    role: 'member',
    joined: false,
  };
  const open = (answer, options) =>
    renderApp('/invitation#token=secret', {
      ...options,
      routes: {
        ...accountRoutes(),
        'POST /invitations/preview': answer,
        'POST /invitations/accept': acme(),
      },
    });
  const BACK = '?redirect=%2Finvitation#token=secret&email=ada%2Bteam%40example.test';

  test('is spent only by the button', async () => {
    const { user, server } = open({ ...preview, userId: ADA.id }, { as: ADA });
    await screen.findByText('bob has invited you as a member.');
    expect(server.sent('POST /invitations/accept')).toEqual([]);
    await press(user, 'Accept invitation');
    await expectAddress('/accounts/a1');
    expect(server.sent('POST /invitations/accept')).toMatchObject([{ body: { token: 'secret' } }]);
  });

  test('takes a newcomer to registration, with the token in the fragment', async () => {
    const { user } = open(preview, { settings: { registration: 'invite' } });
    await user.click(await screen.findByRole('link', { name: 'Register to join' }));
    await expectAddress(`/register${BACK}`);
    await waitFor(() => expect(screen.getByLabelText('Email')).toHaveValue(preview.email));
  });

  test('tells another user whom it is for, and stays through their logout', async () => {
    const { user } = open({ ...preview, userId: 'somebody else' }, { as: ADA });
    await screen.findByText(/Only that address can accept it/);
    await press(user, 'Log out and continue');
    const link = await screen.findByRole('link', { name: 'Log in to join' });
    expect(link).toHaveAttribute('href', `/login${BACK}`);
  });

  test('leads somebody who has joined straight to the account', async () => {
    open({ ...preview, userId: ADA.id, joined: true }, { as: ADA });
    await expectAddress('/accounts/a1');
  });

  test('tells a newcomer that registration is closed', async () => {
    open(preview, { settings: { registration: 'closed' } });
    await screen.findByText(/registration is closed/);
    expect(screen.queryByRole('link', { name: /to join/ })).toBeNull();
  });

  test('is called invalid only when the server says so', async () => {
    const { user, server } = open(offline);
    await screen.findByText(/could not be reached/);
    server.routes['POST /invitations/preview'] = refusal(400, 'Expired', { type: 'invalid_link' });
    await press(user, 'Try again');
    expect(await screen.findByText('This invitation is no longer valid')).toBeVisible();
  });
});
