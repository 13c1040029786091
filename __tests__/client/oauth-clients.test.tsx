import { expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, refusal, reply } from '../support/client/fakeServer.ts';
import { GRAFANA } from '../support/client/oauth-clients.ts';

const ADMIN = { ...ADA, roles: ['ROLE_ADMIN', 'ROLE_USER'] };
const PATCH = 'PATCH /admin/clients/c1';

const openClient = (changes, routes = {}) =>
  renderApp('/admin/clients/c1', {
    as: ADMIN,
    routes: { 'GET /admin/clients/c1': { ...GRAFANA, ...changes }, ...routes },
  });

test("shows a new client's secret even if its page fails to load, and then forgets it", async () => {
  const routes = {
    'GET /admin/clients': [],
    'POST /admin/clients': { ...GRAFANA, clientSecret: 'only-once' },
    'GET /admin/clients/c1': refusal(429, 'Too many.'),
  };
  const { user, server, store } = renderApp('/admin/clients', { as: ADMIN, routes });
  await press(user, 'Add a client');
  await fill(user, { Name: 'Grafana', 'Redirect URIs': ' https://a.test/cb \n\napp:/cb\n' });
  await press(user, 'Add');
  expect(await screen.findByText('Too many.')).toBeVisible();
  expect(screen.getByText('only-once')).toBeVisible();
  expect(server.sent('POST /admin/clients').map(({ body }) => body)).toEqual([
    { name: 'Grafana', public: false, redirectUris: ['https://a.test/cb', 'app:/cb'] },
  ]);

  await user.click(screen.getAllByRole('link', { name: 'Apps' }).at(-1));
  await expectAddress('/admin/clients');
  expect(JSON.stringify(store.getState())).not.toContain('only-once');
});

test('lists where each client returns to, and the self-registered ones apart', async () => {
  const redirectUris = ['https://a.test:8443/one', 'https://a.test:8443/two', 'app://callback'];
  const agent = { ...GRAFANA, clientId: 'c2', name: 'Agent', source: 'registration', redirectUris };
  const list = ({ route }) => (route.includes('selfRegistered=true') ? [agent] : [GRAFANA]);
  renderApp('/admin/clients', { as: ADMIN, routes: { 'GET /admin/clients': list } });
  const section = (await screen.findByText('a.test:8443, app:')).closest('section');
  expect(section).toHaveTextContent(/^Self-registered.*Agent/);
  expect(section).not.toContainElement(await screen.findByText('Grafana'));
});

test('sends only the changed fields, and shows an error on its field', async () => {
  const refused = formError({ homeUrl: 'Not a URL.' });
  const { user, server } = openClient({ role: 'ROLE_EDITOR' }, { [PATCH]: refused });
  await fill(user, { 'Limit to a role': '', 'Home URL': 'nowhere' });
  await user.click(screen.getByLabelText('Device code'));
  await press(user, 'Save changes');
  await screen.findByText('Not a URL.');
  expect(screen.getByLabelText('Home URL')).toBeInvalid();
  expect(server.sent(PATCH).map(({ body }) => body)).toEqual([
    { role: '', homeUrl: 'nowhere', grantTypes: ['authorization_code', 'client_credentials'] },
  ]);
});

test('sends the scopes and APIs as lists, and the demand for a second factor', async () => {
  const { user, server } = openClient({ scopes: ['email'] }, { [PATCH]: GRAFANA });
  expect(await screen.findByLabelText('Scopes')).toHaveValue('email');
  await fill(user, { Scopes: ' profile  email ', APIs: 'https://a.test\nhttps://b.test' });
  await user.click(screen.getByLabelText('Require a second factor'));
  await press(user, 'Save changes');
  await waitFor(() => expect(server.sent(PATCH)).toHaveLength(1));
  expect(server.sent(PATCH)[0].body).toEqual({
    scopes: ['profile', 'email'],
    resources: ['https://a.test', 'https://b.test'],
    requireSecondFactor: true,
  });
});

test('refuses to save a client with no grant type', async () => {
  const { user, server } = openClient({ grantTypes: ['device_code'] }, { [PATCH]: reply(204) });
  await user.click(await screen.findByLabelText('Device code'));
  await press(user, 'Save changes');
  expect(await screen.findByText('Choose at least one grant type.')).toBeVisible();
  expect(server.sent(PATCH)).toEqual([]);
});

test.each([
  [{ source: 'file' }, /OAUTH_CLIENTS_FILE/, []],
  [{ source: 'registration' }, /registered itself/, ['Remove client']],
  [{ public: true }, /uses PKCE/, ['Save changes', 'Remove client']],
])('offers only what is possible for %j, and says why', async (changes, note, expected) => {
  openClient(changes);
  expect(await screen.findByText(note)).toBeVisible();
  const buttons = screen.getAllByRole('button').map(({ textContent }) => textContent);
  expect(buttons.filter((label) => label !== 'Copy')).toEqual(expected);
});

test('the pages do not exist for a user who is no admin', async () => {
  const { server } = renderApp('/admin/clients', { as: ADA });
  expect(await screen.findByRole('heading', { name: 'Page not found' })).toBeVisible();
  expect(server.requests.filter(({ route }) => route.includes('/admin'))).toEqual([]);
});
