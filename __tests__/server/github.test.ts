import { checkProvider } from '../../src/server/features/providers/check-provider.ts';
import { checkSettings } from '../../src/server/shared/config/check-settings.ts';
import { loadConfig } from '../../src/server/shared/config/config.ts';
import { findMisspellings } from '../../src/server/shared/config/misspellings.ts';
import { publicSettings } from '../../src/server/shared/config/public-settings.ts';
import { problemsOf } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { addGitHub, EXPIRED, outcome, PROOF } from '../support/server/providers.ts';

const FAILED = [400, 'provider_failed'];
const [TOKEN, USER, EMAILS] = ['/login/oauth/access_token', '/api/v3/user', '/api/v3/user/emails'];

const entry = (email, primary, verified) => ({ email, primary, verified });
const emailsOf = async (foyer) =>
  (await foyer.rows('users')).map(({ email, emailVerified }) => [email, emailVerified]);

async function start(settings = {}) {
  const github = await addGitHub();
  const foyer = await startFoyer({ ...github.settings(), ...settings });
  return { github, foyer, browser: foyer.visitor() };
}

describe('GitHub', () => {
  test('is asked for the emails alone, with PKCE', async () => {
    const { github, browser } = await start();
    const url = new URL((await browser.post('/providers/github/login', { fresh: true })).body.url);
    expect(url.origin + url.pathname).toBe(`${github.url}/login/oauth/authorize`);
    expect(Object.fromEntries(url.searchParams)).toEqual({
      client_id: github.settings().GITHUB_CLIENT_ID,
      redirect_uri: 'http://localhost:3000/providers/github/callback',
      response_type: 'code',
      scope: 'user:email',
      state: expect.any(String),
      code_challenge: expect.any(String),
      code_challenge_method: 'S256',
    });
  });

  test('signs a person up with the verified primary email, and no other', async () => {
    const { github, foyer, browser } = await start({ EMAIL_VERIFICATION: 'required' });
    const others = Array.from({ length: 40 }, (_, n) => entry(`${n}@example.test`, false, true));
    const emails = [...others, entry('primary@example.test', true, true)];
    github.accounts.ada = { email: 'public@example.test', emails };

    expect((await github.register(browser, 'ada')).body.token).toBeDefined();
    expect(await emailsOf(foyer)).toEqual([['primary@example.test', true]]);
    expect((await browser.get('/identities')).body).toMatchObject([
      { provider: 'github', name: 'GitHub', issuer: github.url, subject: '1001' },
    ]);
  });

  test.each([
    [
      'is not verified',
      { emails: [entry('a@b.test', false, true), entry('c@d.test', true, false)] },
    ],
    ['is missing', { emails: [] }],
    ['is no email', { emails: [entry('ada', true, true)] }],
    ['is withheld', { reply: { status: 403, body: '{"message":"Resource not accessible"}' } }],
    ['comes in no list', { reply: { body: '{}' } }],
  ])('vouches for no email if the primary one %s', async (_, { reply, ...account }) => {
    const { github, foyer, browser } = await start();
    github.accounts.ada = { email: 'c@d.test', ...account };
    if (reply) github.overrides[EMAILS] = () => reply;
    expect((await github.logIn(browser, 'ada')).body.newcomer).toMatchObject({
      username: 'ada',
      email: '',
    });
    await github.register(browser, 'ada', { email: 'c@d.test' });
    expect(await emailsOf(foyer)).toEqual([['c@d.test', false]]);
  });

  test('identifies a person by the numeric id, whoever has their name or email later', async () => {
    const { github, foyer, browser } = await start();
    await github.register(browser, 'ada');
    github.accounts = { countess: { id: 1001 }, ada: { id: 2002 } };

    const [renamed, successor] = [foyer.visitor(), foyer.visitor()];
    await github.logIn(renamed, 'countess');
    expect(renamed.id).toBe(browser.id);
    const { body } = await github.logIn(successor, 'ada');
    expect([body.token, body.newcomer.emailTaken]).toEqual([undefined, true]);
    expect(await foyer.rows('identities')).toHaveLength(1);
  });

  test("is not asked for a linked user's emails", async () => {
    const { github, foyer, browser } = await start();
    await github.register(browser, 'ada');
    github.requests.length = 0;
    expect((await github.logIn(foyer.visitor(), 'ada')).body.token).toBeDefined();
    expect(github.requests.slice(1)).toEqual([TOKEN, USER]);
  });

  test('is linked after the user has chosen and seen the account', async () => {
    const { github, foyer } = await start();
    const ada = await foyer.signUp('ada');
    const query = await github.answerFor(ada, { account: 'octo' }, 'link', {
      ...PROOF,
      confirm: true,
    });
    expect(github.requests[0]).toContain('prompt=select_account');
    const { ticket, account } = (await github.finish(ada, query)).body.pendingLink;
    expect(account).toBe('octo@example.test');
    await ada.post('/identities', { ticket });

    const other = foyer.visitor();
    await github.logIn(other, 'octo');
    expect(other.id).toBe(ada.id);
  });

  test('is never proof, as it does not say when the person logged in', async () => {
    const { github, foyer, browser } = await start();
    await github.register(foyer.visitor(), 'ada');
    const { body } = await github.logIn(browser, 'ada', { fresh: true });
    expect(body).toMatchObject({ token: expect.any(String), unproven: 'GitHub' });
    expect(outcome(await browser.post('/totp', {}))).toEqual([403, 'fresh_login_required']);
    expect(await foyer.rows('authenticators')).toEqual([]);
  });

  test('admits only a primary email that ALLOWED_EMAIL_DOMAINS allows', async () => {
    const { github, foyer, browser } = await start({ ALLOWED_EMAIL_DOMAINS: 'corp.test' });
    expect(problemsOf(await github.register(browser, 'ada'))).toHaveProperty('email');
    await github.register(browser, 'ada', { email: 'ada@corp.test' });
    expect(await foyer.rows('sessions')).toEqual([]);

    github.accounts.bob = { emails: [entry('bob@corp.test', true, true)] };
    expect((await github.register(browser, 'bob')).body.token).toBeDefined();
  });

  test('may leave `iss` out of the callback, and may not name another issuer', async () => {
    const { github, browser } = await start();
    github.iss = 'https://other.test/login/oauth';
    expect(outcome(await github.logIn(browser, 'ada'))).toEqual(FAILED);
    expect(github.requests).not.toContain(TOKEN);
    github.iss = undefined;
    expect((await github.logIn(browser, 'ada')).status).toBe(200);
  });

  test("takes a callback once, in its own browser, and not with another login's code", async () => {
    const { github, foyer, browser } = await start();
    const query = await github.answerFor(browser, { account: 'ada' });
    expect(outcome(await github.finish(foyer.visitor(), query))).toEqual(EXPIRED);

    const mixed = new URLSearchParams(query);
    const other = await github.answerFor(foyer.visitor(), { account: 'bob' });
    mixed.set('code', new URLSearchParams(other).get('code'));
    expect(outcome(await github.finish(browser, String(mixed)))).toEqual(FAILED);
    expect(outcome(await github.finish(browser, query))).toEqual(EXPIRED);
  });

  test('has its error logged, though it comes with status 200', async () => {
    const { github, foyer, browser } = await start({ GITHUB_CLIENT_SECRET: 'wrong' });
    expect(outcome(await github.logIn(browser, 'ada'))).toEqual(FAILED);
    expect(foyer.logs.map(({ reason }) => reason)).toContain('incorrect_client_credentials');
  });

  test('tells a person whose primary email is not verified there what to do', async () => {
    const { github, browser } = await start();
    github.overrides[TOKEN] = () => github.json({ error: 'unverified_user_email' });
    const { body } = await github.logIn(browser, 'ada');
    expect(JSON.stringify(body)).toContain('Verify your primary email at GitHub');
  });

  test.each([
    [TOKEN, { status: 502, body: '<html>' }],
    [TOKEN, { body: 'access_token=gho_in_a_form' }],
    [TOKEN, { body: '{"access_token":"gho_of_no_use","token_type":"mac"}' }],
    [TOKEN, { body: 'null' }],
    [USER, { status: 401, body: '{"id":1001}' }],
    [USER, { status: 302, headers: { location: EMAILS } }],
    [USER, { body: '<html>' }],
    [USER, { body: '{"login":"ada"}' }],
    [USER, { body: '{"id":null}' }],
    [USER, { body: '{"id":""}' }],
    [USER, { body: '{"id":[1001]}' }],
    [USER, { body: '{"id":9007199254740993}' }],
  ])('logs nobody in, and logs no secret, if %s answers %j', async (path, reply) => {
    const { github, foyer, browser } = await start();
    await github.register(foyer.visitor(), 'ada');
    github.overrides[path] = () => reply;
    expect(outcome(await github.logIn(browser, 'ada'))).toEqual(FAILED);
    expect(await foyer.rows('sessions')).toHaveLength(1);
    expect(foyer.logs.filter(({ provider }) => provider === 'github')).not.toEqual([]);
    expect(JSON.stringify(foyer.logs)).not.toMatch(/gho_|sesame/);
  });
});

describe('another OAuth 2 service', () => {
  async function startChat(settings = {}) {
    const chat = await addGitHub('my-chat');
    const foyer = await startFoyer({ ...chat.settingsAs('OAUTH2_MY_CHAT'), ...settings });
    return { chat, foyer, browser: foyer.visitor() };
  }

  test('vouches for no email unless a setting names the field that says so', async () => {
    const { chat, foyer, browser } = await startChat();
    chat.accounts.ada = { username: 'ada', email: 'ada@example.test', email_verified: true };
    await chat.register(browser, 'ada');
    expect(await emailsOf(foyer)).toEqual([['ada@example.test', false]]);
    expect((await chat.logIn(foyer.visitor(), 'ada')).body.token).toBeDefined();
  });

  test('is read by the fields that the settings name', async () => {
    const { chat, foyer, browser } = await startChat({
      OAUTH2_MY_CHAT_SCOPE: 'identify email',
      OAUTH2_MY_CHAT_ID_FIELD: 'data.0.uid',
      OAUTH2_MY_CHAT_USERNAME_FIELD: 'login',
      OAUTH2_MY_CHAT_EMAIL_FIELD: 'data.0.mail',
      OAUTH2_MY_CHAT_EMAIL_VERIFIED_FIELD: 'data.0.checked',
    });
    chat.accounts.ada = { data: [{ uid: '9007199254740993', mail: 'a@b.test', checked: true }] };
    chat.accounts.bob = { data: [{ uid: 7, mail: 'b@b.test', checked: 'no' }] };
    await chat.register(browser, 'ada');
    await chat.register(foyer.visitor(), 'bob');

    expect(chat.requests[0]).toContain('scope=identify+email');
    expect((await emailsOf(foyer)).sort()).toEqual([
      ['a@b.test', true],
      ['b@b.test', false],
    ]);
    expect((await browser.get('/identities')).body).toMatchObject([
      { name: 'My Chat', subject: '9007199254740993' },
    ]);
  });

  test('may send an unknown `iss` and odd tokens, and take the secret by Basic alone', async () => {
    const { chat, browser } = await startChat();
    chat.iss = 'https://chat.test';
    chat.tokenFields = { token_type: undefined, scope: ['email'], id_token: 'not checked' };
    chat.overrides[TOKEN] = (request, usual) => {
      const basic = request.headers.authorization?.replace('Basic ', '');
      if (!basic) return chat.json({ error: 'invalid_client' }, 401);
      const [client_id, client_secret] = atob(basic).split(':').map(decodeURIComponent);
      return usual[TOKEN]({ ...request, form: { ...request.form, client_id, client_secret } });
    };
    expect((await chat.logIn(browser, 'ada')).body.newcomer.providerName).toBe('My Chat');
  });

  test('shares no identity with a service that gives out the same id', async () => {
    const github = await addGitHub();
    const { chat, browser } = await startChat(github.settings());
    await github.register(browser, 'ada');
    const { body } = await chat.logIn(browser, 'ada');
    expect([body.token, body.newcomer.providerName]).toEqual([undefined, 'My Chat']);
  });
});

describe('the settings', () => {
  const CLIENT = { GITHUB_CLIENT_ID: 'id', GITHUB_CLIENT_SECRET: 'secret' };
  const service = (prefix) => ({
    [`${prefix}_CLIENT_ID`]: 'id',
    [`${prefix}_CLIENT_SECRET`]: 'secret',
    [`${prefix}_AUTHORIZATION_URL`]: 'https://chat.test/authorize',
    [`${prefix}_TOKEN_URL`]: 'https://chat.test/token',
    [`${prefix}_USER_URL`]: 'https://chat.test/me?fields=id,email',
  });
  const CHAT = service('OAUTH2_CHAT');

  test.each([
    ['', 'https://github.com', 'https://api.github.com/user'],
    ['https://github.com/', 'https://github.com', 'https://api.github.com/user'],
    ['https://acme.ghe.com', 'https://acme.ghe.com', 'https://api.acme.ghe.com/user'],
    ['https://git.acme.test/', 'https://git.acme.test', 'https://git.acme.test/api/v3/user'],
  ])(
    "find GitHub's API with GITHUB_ENTERPRISE_URL=%s",
    (GITHUB_ENTERPRISE_URL, issuer, userUrl) => {
      expect(loadConfig({ ...CLIENT, GITHUB_ENTERPRISE_URL }).providers).toMatchObject([
        { issuer, oauth2: { userUrl, tokenUrl: `${issuer}/login/oauth/access_token` } },
      ]);
    },
  );

  test('show the page only ids and names', () => {
    const config = loadConfig({ ...CHAT, OAUTH2_CHAT_NAME: 'Our chat', ...CLIENT });
    expect(publicSettings(config).providers).toEqual([
      { id: 'github', name: 'GitHub' },
      { id: 'chat', name: 'Our chat' },
    ]);
  });

  test("leave other programs' variables alone", () => {
    const env = {
      GITHUB_ENTERPRISE_URL: 'git.acme.test',
      GITHUB_TOKEN: 'token',
      GITHUB_API_URL: 'https://api.acme.test',
      OAUTH2_PROXY_CLIENT_ID: 'id',
    };
    expect([loadConfig(env).providers, findMisspellings(env)]).toEqual([[], []]);
  });

  test.each([
    [{ GITHUB_CLIENT_ID: 'id' }, 'GITHUB_CLIENT_SECRET is required'],
    [{ GITHUB_CLIENT_SECRET: 'secret' }, 'GITHUB_CLIENT_ID is required'],
    [{ ...CLIENT, GITHUB_ENTERPRISE_URL: 'http://git.acme.test' }, 'must be an https URL'],
    [{ ...CLIENT, GITHUB_ENTERPRISE_URL: 'https://git.acme.test/api/v3' }, 'with no path'],
    [{ ...CLIENT, ...service('OAUTH2_GITHUB') }, 'OAUTH2_GITHUB_CLIENT_ID needs another id'],
    [{ ...CHAT, OAUTH2_CHAT_TOKEN_URL: '' }, 'OAUTH2_CHAT_TOKEN_URL is required'],
    [{ ...CHAT, OAUTH2_CHAT_USER_URL: 'http://chat.test/me' }, 'USER_URL must be an https URL'],
    [{ ...CHAT, OAUTH2_CHAT_USER_URL: 'https://a:b@chat.test/' }, 'USER_URL must be an https URL'],
    [{ ...CHAT, OAUTH2_CHAT_ID_FIELD: 'data[0].id' }, 'ID_FIELD must be the name of a JSON field'],
  ])('stop start-up at %j', (env, message) => {
    expect(() => loadConfig(env)).toThrow(message);
  });

  test('get a warning for a misspelt name', () => {
    expect(findMisspellings({ GITHUB_CLIENTID: 'id', OAUTH_CHAT_TOKEN_URL: 'url' })).toMatchObject([
      { setting: 'GITHUB_CLIENT_ID' },
      { setting: 'OAUTH2_CHAT_TOKEN_URL' },
    ]);
  });

  test('of one provider do not hide another from the doctor', () => {
    const { config, findings } = checkSettings({ ...CHAT, GITHUB_CLIENT_ID: 'id' });
    expect(findings).toMatchObject([{ status: 'error', setting: 'GITHUB_CLIENT_ID' }]);
    expect(config.providers).toMatchObject([{ id: 'chat' }]);
  });
});

describe('the doctor', () => {
  async function check(github, settings) {
    const config = loadConfig({ ...github.settings(), ...settings });
    const { status, setting, message } = await checkProvider(config, config.providers[0]);
    return `${status} ${setting} ${message}`;
  }

  test.each([
    [{}, /^ok GITHUB_CLIENT_ID .* http:\/\/localhost:3000\/providers\/github\/callback/],
    [{ GITHUB_CLIENT_SECRET: 'wrong' }, /^error .* refuses the client's id or secret/],
    [{ PUBLIC_URL: 'https://id.test' }, /^error .* Register https:\/\/id.test\/providers\/github/],
  ])("tries GitHub's token endpoint with %j", async (settings, line) => {
    expect(await check(await addGitHub(), settings)).toMatch(line);
  });

  test('notices a URL that is no token endpoint', async () => {
    const github = await addGitHub();
    github.overrides[TOKEN] = () => github.json({ error: 'Not Found' }, 404);
    expect(await check(github)).toMatch(/^error .* does not answer as a token endpoint/);
  });
});
