import { describe, expect, test } from '@jest/globals';
import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, refusal } from '../support/client/fakeServer.ts';

const as = { ...ADA, roles: ['ROLE_USER', 'ROLE_ADMIN'] };
const createdAt = '2026-03-31T12:00:00.000Z';

describe('the overview', () => {
  const day = (date, logins) => ({ day: date, signUps: 0, logins, failures: 1 });
  const days = [day('2026-03-30', 2_340_000), day('2026-03-31', 5)];
  const open = (answer) =>
    renderApp('/admin/overview', { as, routes: { 'GET /admin/overview': answer } });

  test("adds up the days, and reads out each day's count", async () => {
    open({ days, problems: [] });
    expect(await screen.findByText('2.34M')).toBeVisible();
    expect(screen.getByText('Nothing is wrong with mail or webhooks.')).toBeVisible();
    const logins = screen.getByRole('slider', { name: 'Logins by day' });
    expect(logins).toHaveAttribute('aria-valuetext', 'Mar 31: 5');
    fireEvent.change(logins, { target: { value: 0 } });
    expect(logins).toHaveAttribute('aria-valuetext', 'Mar 30: 2,340,000');
  });

  test('says what is wrong, and what to do', async () => {
    const problems = [
      { code: 'mail_delayed', count: 1000, reason: 'sender' },
      { code: 'webhooks_failed', count: 1, reason: 'redirect' },
      { code: 'disk_full', reason: 'uploads' },
    ];
    open({ days, problems });
    const list = await screen.findByRole('list', { name: 'Problems' });
    expect(list).toHaveTextContent(/1,000 or more mails are waiting.*Check MAIL_FROM/);
    expect(list).toHaveTextContent(/1 webhook has failed.*final URL in WEBHOOK_URL/);
    expect(list).toHaveTextContent('disk_full uploads');
  });

  test('can be loaded again after a failure', async () => {
    const { user, server } = open(refusal(503, 'Busy.'));
    await screen.findByText('Busy.');
    server.routes['GET /admin/overview'] = { days, problems: [] };
    await press(user, 'Try again');
    expect(await screen.findByText('2.34M')).toBeVisible();
  });
});

describe('the audit log', () => {
  const open = (query, events = []) =>
    renderApp(`/admin/audit-log${query}`, {
      as,
      routes: { 'GET /admin/events': events, 'GET /admin/event-types': ['user.created'] },
    });
  const bob = { type: 'user', id: 'u2', name: 'bob' };
  const gone = { type: 'user', id: 'gone-a1b2c3' };

  test('says who did what to whom', async () => {
    const admin = { type: 'admin', id: 'u1', name: 'ada' };
    const key = { type: 'api_key', id: 'k1', name: 'Billing' };
    const file = { type: 'file', id: 'f1' };
    const cases = [
      [
        'role_granted',
        admin,
        bob,
        { data: { role: 'ROLE_X' } },
        'ada Admin|Role granted ROLE_X|bob',
      ],
      ['login_succeeded', bob, bob, { detail: 'GitHub' }, 'bob|Logged in GitHub|'],
      ['login_failed', { type: 'visitor' }, undefined, {}, 'A visitor|Failed login|'],
      ['user_deleted', key, gone, {}, 'Billing API key|User deleted|Deleted user a1b2c3'],
      ['user_activated', { type: 'command_line' }, bob, {}, 'Command line|Activated|bob'],
      ['file_created', bob, file, { data: { fileName: '<b>.txt' } }, 'bob|File created|<b>.txt'],
      [
        'constructor',
        bob,
        { type: 'note', id: 'n1' },
        { data: { tags: [1] } },
        'bob|Constructor tags: [1]|note n1',
      ],
    ];
    const events = cases.map(([action, actor, subject, more]) => ({
      ...{ id: action, type: 'any', action, actor, subject, data: {}, createdAt },
      ...more,
    }));
    open('', events);
    const rows = within(await screen.findByRole('table')).getAllByRole('row');
    const textOf = (cell) =>
      [...cell.childNodes]
        .map(({ textContent }) => textContent.trim())
        .filter(Boolean)
        .join(' ');
    const said = rows.slice(1).map(({ cells }) => [...cells].slice(0, 3).map(textOf).join('|'));
    expect(said).toEqual(cases.map((row) => row.at(-1)));
  });

  test("shows the URL's filter, without a day that does not exist", async () => {
    const { server } = open('?type=note.added&since=2026-02-30');
    await screen.findByText('No event matches these filters.');
    expect(screen.getByLabelText('Type')).toHaveValue('note.added');
    expect(screen.getByLabelText('First day')).toHaveValue('');
    expect(server.sent('GET /admin/events?type=note.added&limit=50')).toHaveLength(1);
  });

  test('refuses a range that ends before it starts, and clears every field', async () => {
    const { user } = open('?since=2026-03-02');
    await fill(user, { User: 'bob' });
    fireEvent.change(screen.getByLabelText('Last day'), { target: { value: '2026-03-01' } });
    await press(user, 'Filter');
    expect(await screen.findByText('This is before the first day.')).toBeVisible();
    await expectAddress('/admin/audit-log?since=2026-03-02');

    await press(user, 'Clear');
    await expectAddress('/admin/audit-log');
    for (const label of ['User', 'First day', 'Last day']) {
      await waitFor(() => expect(screen.getByLabelText(label)).toHaveValue(''));
    }
  });
});

test('a new API key leaves the store with its page, and webhooks say that they are off', async () => {
  const old = { id: 'k0', name: 'Old', readOnly: false, createdAt, expiresAt: '2020-01-01' };
  const { user, store, server } = renderApp('/admin/api-keys', {
    as,
    routes: {
      'GET /admin/api-keys': [old],
      'POST /admin/api-keys': { id: 'k1', name: 'Billing', key: 'only-once' },
      'GET /admin/webhooks': { types: [] },
    },
  });
  expect(await screen.findByRole('list', { name: 'API keys' })).toHaveTextContent(
    /Old Full access Expired.*Never used.*on the command line/,
  );
  await press(user, 'Create a key');
  await fill(user, { Name: 'Billing' });
  await user.selectOptions(screen.getByLabelText('Expires'), 'Never');
  await press(user, 'Create');
  await screen.findByText('only-once');
  expect(server.sent('POST /admin/api-keys')[0].body).toEqual({ name: 'Billing', readOnly: true });

  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  await user.click(screen.getByRole('link', { name: 'Webhooks' }));
  expect(await screen.findByText('WEBHOOK_SECRET')).toBeVisible();
  expect(JSON.stringify(store.getState())).not.toContain('only-once');
});
