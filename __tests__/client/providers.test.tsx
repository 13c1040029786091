import { describe, expect, test } from '@jest/globals';
import { screen, waitFor, within } from '@testing-library/react';
import { ProviderSettings } from '../../src/client/features/providers/containers/ProviderSettings.tsx';
import { expectAddress, fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError, offline, refusal, reply, tokenFor } from '../support/client/fakeServer.ts';

const providers = [
  { id: 'acme', name: 'Acme' },
  { id: 'big-co', name: 'Big Co' },
];
// A fragment is as far as jsdom can navigate.
const departure = { url: '#at-the-provider' };
const returnSuffix = '?redirect=%2Fabout%3Fq%3D1#part';
const newcomer = { ticket: 't1', providerName: 'Acme', username: 'ada', email: ADA.email };
const SECURITY_ROUTES = {
  'GET /identities': [],
  'GET /passkeys': [],
  'GET /totp': { enabled: false },
  'GET /trusted-devices': [],
};

function comeBack(answer, { settings, ...options } = {}) {
  const routes = {
    'POST /providers/acme/callback': answer,
    'POST /register/provider': { token: tokenFor(ADA) },
    'GET /profile/u1': ADA,
  };
  const all = { ...options, routes, settings: { providers, ...settings } };
  return renderApp('/providers/acme/callback?code=c&state=s', all);
}

describe("a provider's button", () => {
  test.each([
    [`/login${returnSuffix}`, { returnSuffix, fresh: false }],
    [`/register${returnSuffix}`, { returnSuffix, fresh: false }],
    ['/login?fresh&redirect=%2Fa', { returnSuffix: '?fresh&redirect=%2Fa', fresh: true }],
  ])('at %s leaves for it, and spins until the browser is back', async (path, body) => {
    const routes = { 'POST /providers/big-co/login': departure };
    const { user, server } = renderApp(path, { routes, settings: { providers } });
    await press(user, 'Continue with Big Co');

    await waitFor(() => expect(location.hash).toBe(departure.url));
    expect(server.sent('POST /providers/big-co/login')[0].body).toEqual(body);
    const [acme, bigCo] = screen.getAllByRole('button', {
      name: /^(Continue with Acme|Going to Big)/,
    });
    expect([acme, bigCo].map((one) => Boolean(one.querySelector('.fa-spin')))).toEqual([
      false,
      true,
    ]);
    dispatchEvent(new Event('pageshow'));
    await waitFor(() => expect(bigCo).toBeEnabled());
  });

  test.each([
    ['github', 'GitHub', 'fa fa-github'],
    ['oidc', 'accounts.google.com', 'fa fa-google'],
    ['gitlab', 'Our code', 'fa fa-gitlab'],
    ['oidc', 'Amazon River Tours', undefined],
  ])('for %s, named %s, has the mark %s', async (id, name, mark) => {
    renderApp('/login', { settings: { providers: [{ id, name }] } });
    const button = await screen.findByRole('button', { name: `Continue with ${name}` });
    expect(button.querySelector('.fa')?.className).toBe(mark);
  });

  test('says when its provider is down', async () => {
    const routes = { 'POST /providers/acme/login': refusal(503, 'Acme cannot be reached.') };
    const { user } = renderApp('/login', { routes, settings: { providers } });
    await press(user, 'Continue with Acme');
    expect(await screen.findByRole('alert')).toHaveTextContent('Acme cannot be reached.');
  });
});

describe("a provider's answer", () => {
  test('ends in LOGIN__SUCCEEDED, at the page first asked for', async () => {
    const token = tokenFor(ADA);
    const { actions, server } = comeBack({ token, returnSuffix });

    await expectAddress('/about?q=1#part');
    expect(actions).toContainEqual({ type: 'LOGIN__SUCCEEDED', payload: { idToken: token } });
    expect(server.sent('POST /providers/acme/callback').map(({ body }) => body)).toEqual([
      { query: 'code=c&state=s' },
    ]);
  });

  test('for someone else than is signed in changes the user', async () => {
    const as = { ...ADA, id: 'u2', username: 'bob' };
    const { store } = comeBack({ token: tokenFor(ADA), returnSuffix }, { as });
    await expectAddress('/about?q=1#part');
    expect(store.getState().auth).toMatchObject({ userId: 'u1', username: 'ada' });
  });

  test('leads nowhere but home if the return address is foreign', async () => {
    comeBack({ token: tokenFor(ADA), returnSuffix: '?redirect=%2F%2Fother.test' });
    await expectAddress('/');
  });

  test('leads to the second step', async () => {
    const details = { type: 'second_factor_required', challenge: 'ch', returnSuffix };
    const { store } = comeBack(refusal(401, 'Enter the code.', details));
    await expectAddress(`/login${returnSuffix}`);
    expect(store.getState().auth).toMatchObject({ isAuthenticated: false, challenge: 'ch' });
    expect(screen.queryByRole('alert')).not.toBeInTheDocument();
  });

  test.each([
    [refusal(403, 'It was cancelled.', { returnSuffix }), returnSuffix, 'It was cancelled.'],
    [offline, '', 'could not be reached'],
  ])('that fails leads back to the login page, which says why', async (answer, suffix, why) => {
    comeBack(answer);
    await expectAddress(`/login${suffix}`);
    expect(await screen.findByRole('alert')).toHaveTextContent(why);
  });
});

describe('a login that is no proof', () => {
  test('says why', async () => {
    comeBack({ token: tokenFor(ADA), unproven: 'Acme', returnSuffix });
    await expectAddress('/about?q=1#part');
    expect(screen.getByText(/^Acme does not say when you logged in/)).toBeInTheDocument();
  });

  test('and is refused is followed by an ordinary one', async () => {
    comeBack(refusal(400, 'Not asked.', { stale: true, returnSuffix: '?fresh&redirect=%2Fa' }));
    await expectAddress('/login?redirect=%2Fa');
  });

  test('leaves a link by mail', async () => {
    const routes = {
      ...SECURITY_ROUTES,
      'GET /proof': { needs: 'fresh_login' },
      'POST /password/reset/request': {},
    };
    const options = { as: ADA, routes, settings: { providers } };
    const { user, server } = renderApp('/settings/security', options);
    await press(user, 'Link Acme');
    await press(user, 'Mail me a link');
    await screen.findByText('Check your inbox for a link to set a password.');
    expect(server.sent('POST /password/reset/request')[0].body).toEqual({ username: 'ada' });
  });
});

describe('an answer that was used already', () => {
  const spent = refusal(400, 'This login has expired.', { type: 'provider_login_expired' });

  test('is no error for somebody who is logged in', async () => {
    comeBack(spent, { as: ADA });
    await screen.findByText('You are logged in as ada. Nothing was changed.');
    await expectAddress('/');
    expect(screen.queryByRole('alert')).not.toBeInTheDocument();
  });

  test('asks a visitor to start again', async () => {
    comeBack(spent);
    await expectAddress('/login');
    expect(await screen.findByRole('alert')).toHaveTextContent('This login has expired.');
  });
});

describe('an identity that is to be linked', () => {
  const offered = { ticket: 't2', providerName: 'Acme', account: 'work@example.test' };

  test('is shown, and linked when the user says so', async () => {
    const { user, server } = comeBack({ pendingLink: offered, returnSuffix }, { as: ADA });
    await screen.findByText('work@example.test');
    expect(server.sent('POST /identities')).toEqual([]);
    server.routes['POST /identities'] = refusal(503, 'Try again soon.');
    await press(user, 'Link this account');
    expect(await screen.findByRole('alert')).toHaveTextContent('Try again soon.');

    Object.assign(server.routes, SECURITY_ROUTES, { 'POST /identities': { linked: 'Acme' } });
    await press(user, 'Link this account');
    await screen.findByText('You can now log in with Acme.');
    await expectAddress('/settings/security');
    expect(server.sent('POST /identities')[1].body).toEqual({ ticket: 't2' });
  });
});

describe('a first login', () => {
  test('asks for a username and no password', async () => {
    const { user, server } = comeBack({ newcomer, returnSuffix });
    await waitFor(() => expect(screen.getByLabelText('Username')).toHaveValue('ada'));
    expect(screen.queryByLabelText('Password')).not.toBeInTheDocument();
    await fill(user, { Username: 'countess' });
    await press(user, 'Register');

    await expectAddress('/about?q=1#part');
    expect(server.sent('POST /register/provider')[0].body).toEqual({
      ticket: 't1',
      username: 'countess',
      email: ADA.email,
    });
  });

  test('keeps the invitation that it began with', async () => {
    const invited = '?redirect=%2Fabout#token=t0k&email=team%40example.test';
    const settings = { registration: 'invite' };
    const { user, server } = comeBack({ newcomer, returnSuffix: invited }, { settings });
    await waitFor(() => expect(screen.getByLabelText('Email')).toHaveValue('team@example.test'));
    await press(user, 'Register');

    await waitFor(() => expect(location.pathname).toBe('/about'));
    expect(server.sent('POST /register/provider')[0].body).toMatchObject({
      invitation: 't0k',
      email: 'team@example.test',
    });
  });

  test('tells whoever has a user how to link it, also when registration is closed', async () => {
    const settings = { registration: 'closed' };
    comeBack({ newcomer: { ...newcomer, emailTaken: true }, returnSuffix }, { settings });
    expect(await screen.findByText(/ada@example.test exists/)).toHaveTextContent(
      'log in as before and link Acme',
    );
    expect(screen.queryByLabelText('Username')).not.toBeInTheDocument();
  });

  test('starts again after a reload', async () => {
    renderApp(`/register/provider${returnSuffix}`, { settings: { providers } });
    await expectAddress(`/login${returnSuffix}`);
  });
});

describe('the settings', () => {
  const identity = { id: 'i1', provider: 'acme', name: 'Acme', createdAt: ADA.createdAt };
  const open = (routes, settings = { providers }) =>
    renderApp('/settings/security', { as: ADA, ui: <ProviderSettings />, routes, settings });

  test('link a provider once the password is right', async () => {
    const link = 'POST /providers/big-co/link';
    const wrong = formError({ current_password: 'Wrong.' });
    const { user, server } = open({ 'GET /identities': [identity], [link]: wrong });
    await press(user, 'Link Big Co');
    expect(screen.queryByRole('button', { name: 'Link Acme' })).not.toBeInTheDocument();
    await fill(user, { 'Current password': 'open sesame' });
    await press(user, 'Continue');
    await screen.findByText('Wrong.');

    server.routes[link] = departure;
    await press(user, 'Continue');
    await waitFor(() => expect(location.hash).toBe(departure.url));
    expect(server.sent(link)[1].body.current_password).toBe('open sesame');
    expect(server.sent(link)[1].body.confirm).toBe(true);
    dispatchEvent(new Event('pageshow'));
  });

  test('unlink one, even if it is no longer offered', async () => {
    const retired = { ...identity, provider: undefined };
    const routes = { 'GET /identities': [retired], 'POST /identities/i1/remove': reply(204) };
    const { user, server } = open(routes, {});
    await screen.findByText(/No longer offered/);
    await press(user, 'Unlink Acme');
    await fill(user, { 'Current password': 'open sesame' });
    server.routes['GET /identities'] = [];
    await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: 'Unlink' }));

    await waitFor(() => expect(screen.queryByText('Other services')).not.toBeInTheDocument());
    expect(server.sent('POST /identities/i1/remove')).toHaveLength(1);
  });
});
