import { expect, test } from '@jest/globals';
import { screen, waitFor, within } from '@testing-library/react';
import { press, renderApp } from '../support/client/app.tsx';
import { ADA, refusal, reply } from '../support/client/fakeServer.ts';

const wiki = { id: 'c1', name: 'Wiki', url: 'https://wiki.example.test/', selfRegistered: false };
const agent = {
  id: 'c2',
  name: '<b>Agent</b>',
  selfRegistered: true,
  connection: {
    scopes: ['email', 'notes:read'],
    resources: ['https://notes.example.test/mcp'],
    createdAt: ADA.createdAt,
    lastUsedAt: ADA.createdAt,
  },
};

async function open(path, answer, routes = {}) {
  const app = renderApp(path, { as: ADA, routes: { 'GET /oauth/apps': answer, ...routes } });
  await waitFor(() => expect(Object.keys(app.store.getState().apps ?? {})).toContain('args'));
  await waitFor(() => expect(app.store.getState().request.inProgress).toEqual([]));
  return app;
}

test('the home page has a tile for each app that has a URL', async () => {
  await open('/', [wiki, agent]);
  expect(await screen.findByRole('link', { name: 'Wiki' })).toHaveAttribute('href', wiki.url);
  expect(screen.queryByText(agent.name)).toBeNull();
});

test.each([
  ['there is none to open', [agent]],
  ['they fail to load', refusal(429, 'Too many.')],
])('the home page says nothing of apps if %s', async (_title, answer) => {
  await open('/', answer);
  expect(screen.getByRole('main')).not.toHaveTextContent(/apps|Loading|Too many/);
});

test.each([
  [0, []],
  [1, [wiki]],
])('the settings have %i links to the apps page', async (count, apps) => {
  await open('/profile', apps);
  expect(screen.queryAllByRole('link', { name: 'Apps' })).toHaveLength(count);
});

test('the apps page says what an app may do, and asks before revoking it', async () => {
  const revoke = 'DELETE /oauth/apps/c2/connection';
  const { user, server } = await open('/settings/apps', [wiki, agent], { [revoke]: reply(204) });
  const row = (await screen.findByText(agent.name)).closest('li');
  for (const text of ['Self-registered', 'See your email', 'notes:read', '/mcp', 'Last used']) {
    expect(row).toHaveTextContent(text);
  }
  expect(screen.queryByText('Wiki')).toBeNull();

  await press(user, `Revoke ${agent.name}`);
  expect(server.sent(revoke)).toEqual([]);
  server.routes['GET /oauth/apps'] = [wiki];
  await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Revoke' }));
  expect(await screen.findByText(/No app has access/)).toBeVisible();
  expect(server.sent(revoke)).toHaveLength(1);
});

test('the apps page asks before withdrawing one scope, and never offers openid', async () => {
  const withdraw = 'DELETE /oauth/apps/c1/scopes?scope=email';
  const wikiWith = (...scopes) => [{ ...wiki, connection: { ...agent.connection, scopes } }];
  const { user, server } = await open('/settings/apps', wikiWith('openid', 'email'), {
    [withdraw]: reply(204),
  });
  expect(await screen.findAllByRole('button', { name: /^Withdraw/ })).toHaveLength(1);

  await press(user, 'Withdraw from Wiki: See your email');
  expect(server.sent(withdraw)).toEqual([]);
  server.routes['GET /oauth/apps'] = wikiWith('openid');
  await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Withdraw' }));
  await waitFor(() => expect(screen.queryByText(/See your email/)).toBeNull());
  expect(screen.getByText('Know who you are')).toBeVisible();
  expect(server.sent(withdraw)).toHaveLength(1);
});
