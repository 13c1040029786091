import { describe, expect, test } from '@jest/globals';
import { screen, waitFor, within } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import {
  ADA,
  formError,
  held,
  offline,
  refusal,
  reply,
  tokenFor,
} from '../support/client/fakeServer.ts';

const asAda = (path, routes, options) =>
  renderApp(path, {
    as: ADA,
    routes: { 'GET /proof': { needs: 'password' }, ...routes },
    ...options,
  });

const NEW_PASSWORD = {
  'New password': 'quiet harbour 7',
  'Repeat new password': 'quiet harbour 7',
};

describe('the profile', () => {
  test('a new username reaches the page and the nav bar, and the password is cleared', async () => {
    const { user, server } = asAda('/profile', { 'PATCH /profile/u1': reply(204) });
    await fill(user, { Username: 'countess', 'Current password': 'open sesame' });
    const renamed = { ...ADA, username: 'countess' };
    Object.assign(server.routes, {
      'GET /profile/u1': renamed,
      'POST /token/refresh': { token: tokenFor(renamed) },
    });
    await press(user, 'Save changes');

    await screen.findByRole('link', { name: 'countess' });
    expect(server.sent('PATCH /profile/u1')[0].body).toEqual({
      username: 'countess',
      email: ADA.email,
      current_password: 'open sesame',
    });
    await waitFor(() => expect(screen.getByLabelText('Current password')).toHaveValue(''));
    expect(screen.getByLabelText('Username')).toHaveValue('countess');
  });

  test.each([
    ['optional', 'new@example.test', /use the link that we sent to new@example\.test/],
    ['optional', ADA.email.toUpperCase(), 'Your changes are saved.'],
    ['off', 'new@example.test', 'Your changes are saved.'],
  ])(
    'with verification %s, saving %s says what happens',
    async (emailVerification, Email, said) => {
      const routes = { 'PATCH /profile/u1': reply(204) };
      const { user } = asAda('/profile', routes, { settings: { emailVerification } });
      await fill(user, { Email, 'Current password': 'open sesame' });
      await press(user, 'Save changes');

      expect(await screen.findByText(said)).toBeVisible();
    },
  );

  test('an unconfirmed address gets a banner, which resends the link', async () => {
    const routes = {
      'GET /profile/u1': { ...ADA, emailVerified: false },
      'POST /email/resend': reply(204),
    };
    const { user, server } = asAda('/about', routes, {
      settings: { emailVerification: 'optional' },
    });
    await press(user, 'Resend the link');

    await screen.findByText(/a new link is on its way/);
    expect(server.sent('POST /email/resend')[0].body).toEqual({ username: 'ada' });
  });

  test('the banner is not on the page that confirms the address', async () => {
    const routes = { 'GET /profile/u1': { ...ADA, emailVerified: false } };
    const { user, store } = asAda('/verify-email#token=abc', routes, {
      settings: { emailVerification: 'optional' },
    });
    await screen.findByRole('button', { name: 'Confirm my address' });
    await waitFor(() => expect(store.getState().profile?.data).toBeDefined());
    expect(screen.queryByRole('complementary')).not.toBeInTheDocument();

    await user.click(screen.getByRole('link', { name: 'About' }));
    expect(await screen.findByRole('complementary')).toHaveTextContent('Please confirm');
  });
});

test('a wrong current password is shown on its field, and nobody is logged out', async () => {
  const { user, store } = asAda('/settings/password', {
    'POST /password/u1/change': formError({ current_password: 'Not it.' }),
  });
  await fill(user, { 'Current password': 'wrong', ...NEW_PASSWORD });
  await press(user, 'Change password');

  await waitFor(() => expect(screen.getByLabelText('Current password')).toHaveFocus());
  expect(screen.getByLabelText('Current password')).toHaveAccessibleDescription('Not it.');
  expect(screen.getByLabelText('New password')).toHaveValue('quiet harbour 7');
  expect(store.getState().auth.isAuthenticated).toBe(true);
});

describe('a reset link', () => {
  test('logs out a signed-in browser, and says so on the login page', async () => {
    const { user, store } = asAda('/reset-password#token=t0k', {
      'POST /password/reset/confirm': '',
    });
    await fill(user, NEW_PASSWORD);
    await press(user, 'Reset password');

    await screen.findByText(/Your password has been reset/);
    await expectAddress('/login');
    expect(store.getState().auth.isAuthenticated).toBe(false);
  });

  test('that has expired says so, and offers another', async () => {
    const routes = { 'POST /password/reset/confirm': refusal(400, 'This link has expired.') };
    const { user } = renderApp('/reset-password#token=old', { routes });
    await fill(user, NEW_PASSWORD);
    await press(user, 'Reset password');

    expect(await screen.findByRole('alert')).toHaveTextContent('This link has expired.');
    expect(screen.getByRole('link', { name: 'Get a new one' })).toBeVisible();
  });
});

test('the nav bar marks the user throughout the settings, and nowhere else', async () => {
  const { user } = asAda('/settings/data');
  await screen.findByRole('heading', { name: 'Your data' });
  const nav = within(screen.getByRole('navigation', { name: 'Main' }));
  expect(nav.getByRole('link', { name: ADA.username })).toHaveClass('active');

  await user.click(nav.getByRole('link', { name: 'About' }));
  await expectAddress('/about');
  await screen.findByRole('heading', { name: /^About/ });
  expect(nav.getByRole('link', { name: ADA.username })).not.toHaveClass('active');
});

test('a device that was logged out meanwhile just leaves the list', async () => {
  const ending = held();
  const here = {
    id: 's1',
    current: true,
    browser: 'Firefox',
    address: '::1',
    lastUsedAt: ADA.createdAt,
  };
  const { user, server } = asAda('/settings/devices', {
    'GET /sessions': [{ ...here, id: 's2', current: false, browser: 'Safari' }, here],
    'DELETE /sessions/s2': ending,
  });
  await screen.findByText('Safari');
  server.routes['GET /sessions'] = [here];
  await press(user, 'Log out Safari at ::1');
  expect(screen.getByRole('button', { name: 'Log out Safari at ::1' })).toBeDisabled();
  ending.answer(refusal(403, 'Access Denied.'));

  await waitFor(() => expect(screen.queryByText('Safari')).not.toBeInTheDocument());
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
});

test('a deletion that gets no answer keeps the user and the dialog', async () => {
  const { user, store } = asAda('/settings/data', { 'POST /profile/u1/delete': offline });
  await press(user, 'Delete my user');
  await fill(user, { 'Current password': 'open sesame' });
  await press(user, 'Delete for good');

  await screen.findByText(/could not be reached/);
  expect(
    within(screen.getByRole('dialog')).getByRole('button', { name: 'Delete for good' }),
  ).toBeEnabled();
  expect(store.getState().auth.isAuthenticated).toBe(true);
});
