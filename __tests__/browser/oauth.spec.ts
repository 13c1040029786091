import { hash } from 'node:crypto';
import { decodeJwt } from 'jose';
import { codeAt } from '../support/server/authenticator-app.ts';
import { runFoyer } from '../support/server/process.ts';
import { listen } from '../support/services/loopback.ts';
import {
  button,
  expect,
  expectAccessible,
  field,
  heading,
  logIn,
  person,
  register,
} from './support/fixtures.ts';
import { attachDevice, confirmIn, logOut, setUpApp } from './support/login-methods.ts';
import { test as base, logInAtProvider } from './support/services.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });

/** What an app does at Foyer's endpoints. Its own page is `callback`. */
function appOf(foyer, page, callback, client) {
  const post = (path, form) =>
    fetch(`${foyer.url}/oauth/${path}`, {
      method: 'POST',
      body: new URLSearchParams({ ...client, ...form }),
    }).then((reply) => reply.json());
  const open = (path, query) =>
    page.goto(
      `${foyer.url}/oauth/${path}?${new URLSearchParams({ client_id: client.client_id, ...query })}`,
    );

  /** Waits until the browser is back at the app, and returns the query. */
  async function answer() {
    await expect(heading(page, 'The app')).toBeVisible();
    return Object.fromEntries(new URL(page.url()).searchParams);
  }

  return {
    post,
    answer,
    authorize: (query) =>
      open('authorize', {
        response_type: 'code',
        redirect_uri: callback,
        scope: 'openid profile email',
        ...query,
      }),
    endSession: (query) => open('logout', { post_logout_redirect_uri: callback, ...query }),
    async tokens(form) {
      const { code } = await answer();
      const tokens = await post('token', {
        grant_type: 'authorization_code',
        code,
        redirect_uri: callback,
        ...form,
      });
      return { ...tokens, username: decodeJwt(tokens.id_token).preferred_username };
    },
    isLive: async (tokens) => (await post('introspect', { token: tokens.refresh_token })).active,
  };
}

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright needs a pattern here
  callback: async ({}, use) => {
    const { url, close } = await listen((_request, response) =>
      response.setHeader('content-type', 'text/html').end('<h1>The app</h1>'),
    );
    await use(`${url}/callback`);
    await close();
  },

  addApp: ({ foyer, page, callback }, use) =>
    use(async (name, ...options) => {
      const args = ['clients', 'add', name, '--redirect-uri', callback, '--json', ...options];
      const { stdout } = await runFoyer(args, { env: { DATA_DIR: foyer.dataDir } });
      const { clientId, clientSecret } = JSON.parse(stdout);
      return appOf(foyer, page, callback, { client_id: clientId, client_secret: clientSecret });
    }),
});

test('a password with a second step, and a passkey, each reach the app', async ({
  page,
  signUp,
  addApp,
}) => {
  const ada = await signUp('ada');
  const wiki = await addApp('Wiki');
  const device = await attachDevice(page);
  await page.goto('/settings/security');
  await confirmIn(page, 'Add a passkey', 'Continue', ada);
  await expect(button(page, 'Rename My passkey')).toBeVisible();
  await device.setPresent(false);
  const { code } = await setUpApp(page, ada);
  await logOut(page);

  await wiki.authorize({ login_hint: ada.email });
  await expect(field(page, 'Username or email')).toHaveValue(ada.email);
  await field(page, 'Password').fill(ada.password);
  await button(page, 'Log in').click();
  await field(page, 'Code').fill(code);
  await page.keyboard.press('Enter');
  expect(decodeJwt((await wiki.tokens()).id_token).amr).toContain('otp');

  await wiki.authorize({ max_age: 0 });
  await expect(heading(page, 'Log in')).toBeVisible();
  await device.setPresent(true);
  // The first key starts autofill, which the device answers.
  await page.keyboard.press('Shift');
  expect(decodeJwt((await wiki.tokens()).id_token).amr).not.toContain('otp');
});

test('a hint does not replace what was typed before the script arrived', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto('/login?login_hint=ada', { waitUntil: 'commit' });
  await field(page, 'Username or email').fill('bob');
  release();
  await expect(button(page, 'Continue with Acme')).toBeVisible();
  await expect(field(page, 'Username or email')).toHaveValue('bob');
});

test("prompt=login keeps other apps' tokens, and admits somebody else", async ({
  page,
  request,
  signUp,
  addApp,
}) => {
  const ada = await signUp('ada');
  const bob = await signUp('bob', { request });
  const [wiki, bank] = [await addApp('Wiki'), await addApp('Bank')];
  await wiki.authorize();
  const atWiki = await wiki.tokens();

  await bank.authorize({ prompt: 'login' });
  await expect(page.getByText('A new login is needed')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'ada').click();
  await expect(field(page, 'Email')).toHaveValue(ada.email);
  await page.goBack();
  await logIn(page, ada);
  expect((await bank.tokens()).username).toBe('ada');
  expect(await wiki.isLive(atWiki)).toBe(true);

  await bank.authorize({ prompt: 'login' });
  await logIn(page, bob);
  expect((await bank.tokens()).username).toBe('bob');
  await wiki.authorize();
  expect((await wiki.tokens()).username).toBe('bob');
});

test('a logout that did not reach the server keeps apps out', async ({ page, signUp, addApp }) => {
  const ada = await signUp('ada');
  const wiki = await addApp('Wiki');
  await page.goto('/');
  await page.route('**/api/logout', (route) => route.abort());
  await link(page, 'Log out').click();
  await expect(page.getByText('You are logged out here.')).toBeVisible();
  await page.unroute('**/api/logout');

  await wiki.authorize({ prompt: 'none' });
  expect((await wiki.answer()).error).toBe('login_required');
  await wiki.authorize();
  await logIn(page, ada);
  expect((await wiki.tokens()).username).toBe('ada');
});

test('a refused user goes back, or logs in as somebody else', async ({
  page,
  request,
  foyer,
  signUp,
  addApp,
}) => {
  await signUp('ada');
  const bob = await signUp('bob', { request });
  expect(await foyer.command('users', 'promote', 'bob')).toBe(0);
  const grafana = await addApp('Grafana', '--role', 'ROLE_ADMIN');

  await grafana.authorize({ redirect_uri: `${foyer.url}/elsewhere` });
  await expect(heading(page, "The app's URL is not registered")).toBeVisible();
  await expectAccessible(page);

  await grafana.authorize();
  await expect(heading(page, 'No access to Grafana')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Back to Grafana').click();
  expect((await grafana.answer()).error).toBe('access_denied');

  await grafana.authorize();
  await link(page, 'Log in as somebody else').click();
  await logIn(page, bob);
  expect((await grafana.tokens()).username).toBe('bob');
});

test('a device is connected by its code, after a login', async ({
  page,
  request,
  signUp,
  addApp,
}) => {
  const ada = await signUp('ada', { request });
  const tv = await addApp('TV');
  const { verification_uri_complete, user_code, device_code } = await tv.post('device', {
    scope: 'openid profile',
  });
  await page.goto(verification_uri_complete);
  await logIn(page, ada);
  await expect(field(page, 'Code')).toHaveValue(user_code);
  await field(page, 'Code').fill('AAAA-AAAA');
  await button(page, 'Continue').click();
  await expect(field(page, 'Code')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);

  await field(page, 'Code').fill(user_code.toLowerCase());
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Connect TV?')).toBeFocused();
  await expect(page.getByText(user_code)).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Allow').click();
  await expect(heading(page, 'TV is connected')).toBeFocused();
  await expectAccessible(page);
  const grant_type = 'urn:ietf:params:oauth:grant-type:device_code';
  const { id_token } = await tv.post('token', { grant_type, device_code });
  expect(decodeJwt(id_token).preferred_username).toBe('ada');
});

test.describe('an app that demands a second factor', () => {
  test('leads a user with none through the set-up, and then gets their login', async ({
    page,
    request,
    signUp,
    addApp,
  }) => {
    const ada = await signUp('ada', { request });
    const payroll = await addApp('Payroll', '--require-second-factor');
    await payroll.authorize();
    await logIn(page, ada);
    await expect(button(page, 'Set up two-step login')).toBeVisible();
    await expectAccessible(page);
    await field(page, 'Current password').fill(ada.password);
    await button(page, 'Set up two-step login').click();
    await button(page, 'Start again').click();
    await expect(button(page, 'Back to Payroll')).toBeVisible();
    await field(page, 'Current password').fill(ada.password);
    await button(page, 'Set up two-step login').click();
    await button(page, 'Use an authenticator app').click();
    const secret = (await page.getByRole('code').innerText()).replaceAll(' ', '');
    await field(page, 'Code').fill(codeAt(secret, Date.now()));
    await button(page, 'Confirm').click();
    await button(page, 'I have saved them').click();
    expect(decodeJwt((await payroll.tokens()).id_token).amr).toEqual(['pwd', 'otp', 'mfa']);
  });

  test("asks for it on the device page, which keeps the device's code", async ({
    page,
    signUp,
    addApp,
  }) => {
    const { code } = await setUpApp(page, await signUp('ada'));
    const tv = await addApp('TV', '--require-second-factor');
    const { user_code, device_code } = await tv.post('device', { scope: 'openid' });
    await page.goto('/device');
    await field(page, 'Code').fill(user_code);
    await button(page, 'Continue').click();
    await expect(heading(page, 'Two-step login needed')).toBeVisible();
    await button(page, 'Continue').click();
    await expect(button(page, 'Verify')).toBeVisible();
    await field(page, 'Code').fill(code);
    await button(page, 'Verify').click();

    await expect(field(page, 'Code')).toHaveValue(user_code);
    await button(page, 'Continue').click();
    await button(page, 'Allow').click();
    await expect(heading(page, 'TV is connected')).toBeVisible();
    const grant_type = 'urn:ietf:params:oauth:grant-type:device_code';
    const { id_token } = await tv.post('token', { grant_type, device_code });
    expect(decodeJwt(id_token).amr).toContain('mfa');
  });
});

test.describe('with open registration', () => {
  const API = 'https://mcp.example.test/mcp';
  test.use({ settings: { OAUTH_REGISTRATION: 'open', OAUTH_RESOURCES: `${API} notes:read` } });

  test('an app that registered itself needs consent', async ({
    page,
    request,
    foyer,
    callback,
    signUp,
  }) => {
    await signUp('ada');
    const name = `<b>Agent</b> ${'W'.repeat(30)}`;
    const data = {
      client_name: name,
      redirect_uris: [callback],
      token_endpoint_auth_method: 'client_secret_post',
    };
    const { client_id, client_secret } = await (
      await request.post('/oauth/register', { data })
    ).json();
    const agent = appOf(foyer, page, callback, { client_id, client_secret });
    const query = { scope: 'openid profile notes:read', resource: API };

    await agent.authorize(query);
    await expect(heading(page, `Allow ${name}?`)).toBeVisible();
    await expect(page.locator('.card')).toContainText(
      /registered itself.*notes:read.*mcp\.example/,
    );
    await expect(button(page, 'Allow')).not.toBeFocused();
    await expectAccessible(page);
    const consentPage = page.url();
    await button(page, 'Deny').click();
    expect((await agent.answer()).error).toBe('access_denied');
    await page.goto(consentPage);
    await expect(heading(page, 'This request has expired')).toBeVisible();

    await agent.authorize(query);
    await button(page, 'Allow').click();
    expect(decodeJwt((await agent.tokens()).access_token).aud).toBe(API);
    await page.goBack();
    await expect(heading(page, 'This request has expired')).toBeVisible();
  });
});

test.describe('in strict mode', () => {
  test.use({ settings: { OAUTH_STRICT: 'on' } });

  test('a user consents to the scopes that the app was given, and withdraws one', async ({
    page,
    signUp,
    addApp,
  }) => {
    await signUp('ada');
    const wiki = await addApp('Wiki', '--scope', 'email', '--scope', 'groups');
    const code_verifier = 'v'.repeat(43);
    await wiki.authorize({
      scope: 'openid profile email groups',
      code_challenge: hash('sha256', code_verifier, 'base64url'),
      code_challenge_method: 'S256',
    });
    await expect(page.locator('.card')).toContainText(/See your email.*lasts until you log out/);
    await expect(page.getByText('See your username')).toBeHidden();
    await expectAccessible(page);
    await button(page, 'Allow').click();
    const { access_token: token } = await wiki.tokens({ code_verifier });

    await page.goto('/settings/apps');
    const withdraw = button(page, 'Withdraw from Wiki: See your email');
    await expect(withdraw).toBeVisible();
    await expectAccessible(page);
    await withdraw.click();
    await expectAccessible(page);
    await button(page.getByRole('dialog'), 'Withdraw').click();
    await expect(withdraw).toBeHidden();
    expect((await wiki.post('introspect', { token })).scope).toBe('openid groups');
  });
});

test.describe('under a base path', () => {
  test.use({ settings: { PUBLIC_URL: 'http://localhost:{port}/id' } });

  test("a provider's sign-up, and a fresh login there, reach the app", async ({ page, addApp }) => {
    const wiki = await addApp('Wiki');
    await wiki.authorize();
    await button(page, 'Continue with Acme').click();
    await logInAtProvider(page, 'ada');
    await button(page, 'Register').click();
    const first = await wiki.tokens();

    await wiki.authorize({ prompt: 'login' });
    await button(page, 'Continue with Acme').click();
    await logInAtProvider(page, 'ada');
    expect((await wiki.tokens()).username).toBe('ada');
    expect(await wiki.isLive(first)).toBe(true);
  });

  test('a sign-up reaches the app, whose logout asks unless it names the session', async ({
    page,
    addApp,
  }) => {
    const wiki = await addApp('Wiki');
    await wiki.authorize();
    await page.getByRole('main').getByRole('link', { name: 'Register' }).click();
    await register(page, person('ada'));
    const first = await wiki.tokens();

    await wiki.endSession();
    await expect(heading(page, 'Log out of Foyer?')).toBeVisible();
    await expectAccessible(page);
    await link(page, 'Stay logged in').click();
    await expect(heading(page, 'Welcome, ada')).toBeVisible();
    expect(await wiki.isLive(first)).toBe(true);

    await wiki.endSession({ id_token_hint: first.id_token, state: 'bye' });
    expect(await wiki.answer()).toEqual({ state: 'bye' });
    expect(await wiki.isLive(first)).toBe(false);
    await wiki.authorize();
    await expect(heading(page, 'Log in')).toBeVisible();
  });
});
