import { loadConfig } from '../../src/server/shared/config/config.ts';
import { publicSettings } from '../../src/server/shared/config/public-settings.ts';
import { HOUR, MINUTE } from '../../src/server/shared/time.ts';
import { setUpApp } from '../support/server/authenticator-app.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { PASSWORD, problemsOf, twice } from '../support/server/client.ts';
import { addProvider, EXPIRED, outcome, PROOF, start } from '../support/server/providers.ts';
import { cardToken, startStripeApi } from '../support/services/stripe-api.ts';

describe('a first login', () => {
  test('stores nothing until a username is picked; later ones log that user in', async () => {
    const { acme, foyer, browser } = await start();
    const { newcomer } = (await acme.logIn(browser, 'ada')).body;
    expect(newcomer).toMatchObject({ username: 'ada', email: 'ada@example.test' });
    expect(await foyer.rows('users')).toEqual([]);
    expect(browser.cookies.foyer_session).toBeUndefined();

    const form = { ticket: newcomer.ticket, username: 'countess', email: newcomer.email };
    expect((await browser.post('/register/provider', form)).status).toBe(201);
    expect((await browser.profile()).body).toMatchObject({
      username: 'countess',
      emailVerified: true,
      hasPassword: false,
    });
    expect((await foyer.visitor().logIn('countess', '')).status).toBe(401);

    acme.claims.ada = { email: 'moved@example.test' };
    const later = foyer.visitor();
    const returnSuffix = '?redirect=%2Finvitation#token=abc';
    const { body } = await acme.logIn(later, 'ada', { returnSuffix });
    expect(body).toEqual({ token: expect.any(String), returnSuffix });
    expect(later.id).toBe(browser.id);
    expect((await later.refresh()).status).toBe(200);
    expect((await later.get('/activity')).body[0]).toMatchObject({
      type: 'login_succeeded',
      detail: 'Acme',
    });
  });

  test('never joins a user by their email', async () => {
    const { acme, foyer, browser } = await start();
    await foyer.signUp('ada');
    const { body } = await acme.logIn(browser, 'ada');
    expect(body).toMatchObject({ newcomer: { emailTaken: true } });
    expect(body.token).toBeUndefined();

    const refusal = await acme.register(browser, 'ada', { username: 'other' });
    expect(problemsOf(refusal)).toEqual({ email: ['The email is already used.'] });
    expect(await foyer.rows('identities')).toEqual([]);
  });

  test('keeps the same subject at two issuers apart', async () => {
    const other = await addProvider('big-co');
    const { foyer, signUp, browser } = await start(other.settings('OIDC_BIG_CO', 'Big Co'));
    await signUp('ada');
    expect((await other.logIn(browser, 'ada')).body.newcomer.providerName).toBe('Big Co');
    expect(await foyer.rows('sessions')).toHaveLength(1);
  });

  test.each([
    ['the provider vouches for it', {}, ' ADA@example.test', true],
    ['it says so in a string', { email_verified: 'true' }, 'ada@example.test', true],
    ['it does not', { email_verified: false }, 'ada@example.test', false],
    ['it says "false"', { email_verified: 'false' }, 'ada@example.test', false],
    ['it is silent', { email_verified: undefined }, 'ada@example.test', false],
    ['another was typed', {}, 'other@example.test', false],
    ['it names none', { email: undefined }, 'ada@example.test', false],
  ])('needs a required email confirmed unless vouched for: %s', async (_, claims, email, isIn) => {
    const { acme, foyer, browser } = await start({ EMAIL_VERIFICATION: 'required' });
    acme.claims.ada = claims;
    const { status, body } = await acme.register(browser, 'ada', { email });

    expect([status, 'token' in body]).toEqual([201, isIn]);
    expect(await foyer.mailsTo(email.trim())).toHaveLength(isIn ? 0 : 1);
    const again = await acme.logIn(foyer.visitor(), 'ada');
    expect(outcome(again)).toEqual(isIn ? [200, undefined] : [403, 'email_not_verified']);
  });

  test('suggests only what the form would take', async () => {
    const { acme, browser } = await start();
    acme.claims = {
      one: { preferred_username: 'one@corp.example.test', email: 'first@example.test' },
      two: { preferred_username: 'a\0b', email: 'x\0@example.test' },
      three: { preferred_username: { not: 'text' }, email: 7 },
    };
    const suggestions = [];
    for (const account of Object.keys(acme.claims)) {
      const { username, email } = (await acme.logIn(browser, account)).body.newcomer;
      suggestions.push(`${username} ${email}`.trim());
    }
    expect(suggestions).toEqual(['first first@example.test', '', '']);
    expect(outcome(await acme.logIn(browser, 'a\0b'))).toEqual([400, 'provider_failed']);
  });

  test.each([
    ['closed', 'registration_closed'],
    ['invite', 'invitation_required'],
  ])('does not get past REGISTRATION=%s, which keeps no user out', async (mode, type) => {
    const { acme, foyer, signUp, browser } = await start();
    await signUp('ada');
    await foyer.restart({ REGISTRATION: mode });

    expect(outcome(await acme.register(browser, 'bob'))).toEqual([403, type]);
    expect(await foyer.rows('identities')).toHaveLength(1);
    expect((await acme.logIn(browser, 'ada')).body.token).toBeDefined();
  });

  test('takes an invitation', async () => {
    const { foyer, signUp } = await start();
    const ada = await signUp('ada');
    const { location } = (await ada.post('/accounts', { name: 'Team' })).headers;
    const invitee = { email: 'bob@example.test', role: 'member' };
    await ada.post(`${location.split('/api')[1]}/invitations`, invitee);
    const invitation = (await foyer.tokenSentTo(invitee.email)).split('&')[0];
    await foyer.restart({ REGISTRATION: 'invite' });

    const bob = await signUp('bob', { invitation });
    expect((await bob.get('/accounts')).body).toEqual([expect.objectContaining({ name: 'Team' })]);
  });

  test('does not get past a required card', async () => {
    const stripe = await startStripeApi();
    onCleanUp(stripe.close);
    const { acme, foyer, signUp, browser } = await start(stripe.settings);
    for (const card of [undefined, cardToken('declined')]) {
      const refusal = await acme.register(browser, 'ada', { card });
      expect(Object.keys(problemsOf(refusal))).toEqual(['card']);
    }
    expect(await foyer.rows('identities')).toEqual([]);

    const ada = await signUp('ada', { card: cardToken() });
    expect((await ada.get(`/profile/${ada.id}/cards`)).body).toHaveLength(1);
  });

  test('gives a ticket for one user, in that browser, for half an hour', async () => {
    const { acme, foyer, browser } = await start();
    const use = (ticket, username, client = browser) =>
      client.post('/register/provider', { ticket, username, email: `${username}@example.test` });
    const ticketOf = async (name) => (await acme.logIn(browser, name)).body.newcomer.ticket;
    const [first, second] = [await ticketOf('ada'), await ticketOf('bob')];

    expect(outcome(await use(first, 'ada', foyer.visitor()))).toEqual(EXPIRED);
    expect(outcome(await use('made up', 'ada'))).toEqual(EXPIRED);
    expect(Object.keys(problemsOf(await use(first, 'a')))).toEqual(['username']);
    expect((await use(first, 'ada')).status).toBe(201);
    expect(outcome(await use(first, 'twin'))).toEqual(EXPIRED);
    foyer.clock.advance(30 * MINUTE);
    expect(outcome(await use(second, 'bob'))).toEqual(EXPIRED);
    expect(await foyer.rows('users')).toHaveLength(1);
  });
});

describe('the way to the provider and back', () => {
  test('carries PKCE, state and nonce, and keeps secrets out of URLs, rows and logs', async () => {
    const { acme, foyer, browser } = await start({ LOG_LEVEL: 'debug' });
    const returnSuffix = '?redirect=%2Finvitation#token=mailed-secret';
    const { url } = (await browser.post('/providers/oidc/login', { returnSuffix })).body;
    const asked = Object.fromEntries(new URL(url).searchParams);
    const random = expect.stringMatching(/^[\w-]{43}$/);
    expect(asked).toEqual({
      client_id: 'foyer',
      response_type: 'code',
      redirect_uri: 'http://localhost:3000/providers/oidc/callback',
      scope: 'openid email profile',
      state: random,
      nonce: random,
      code_challenge: random,
      code_challenge_method: 'S256',
    });
    const stored = JSON.stringify(await foyer.rows('providerTrips'));
    const back = await acme.visit(url, { account: 'ada' });
    expect((await acme.finish(browser, back.search)).status).toBe(200);

    const secrets = [asked.state, asked.nonce, back.searchParams.get('code'), 'mailed-secret'];
    for (const secret of [...secrets, browser.cookies.foyer_provider]) {
      expect(stored + JSON.stringify(foyer.logs)).not.toContain(secret);
    }
  });

  test('works under a base path, on another instance, and in two tabs at once', async () => {
    const { acme, foyer, signUp, browser } = await start({ PUBLIC_URL: 'https://example.test/id' });
    await signUp('ada');
    const first = await acme.answerFor(browser, { account: 'ada' });
    const second = await acme.answerFor(browser, { account: 'ada' });
    await foyer.restart();
    for (const query of [first, second]) {
      expect((await acme.finish(browser, query)).body.token).toBeDefined();
    }
  });

  test('counts once, in its own browser, at its own provider, for 20 minutes', async () => {
    const other = await addProvider('other');
    const { acme, foyer, signUp, browser } = await start(other.settings('OIDC_OTHER'));
    const ada = await signUp('ada');
    const query = await acme.answerFor(browser, { account: 'ada' });

    for (const stranger of [foyer.visitor(), ada]) {
      expect(outcome(await acme.finish(stranger, query))).toEqual(EXPIRED);
    }
    expect(outcome(await other.finish(browser, query))).toEqual(EXPIRED);
    expect(outcome(await acme.finish(browser, query.replace('state=', 'x=')))).toEqual(EXPIRED);
    expect(await foyer.rows('sessions')).toHaveLength(1);
    expect((await acme.finish(browser, query)).status).toBe(200);
    expect(outcome(await acme.finish(browser, query))).toEqual(EXPIRED);

    const late = await acme.answerFor(browser, { account: 'ada' });
    foyer.clock.advance(20 * MINUTE);
    expect(outcome(await acme.finish(browser, late))).toEqual(EXPIRED);
    await foyer.app.pruner.run();
    expect(await foyer.rows('providerTrips')).toEqual([]);
  });

  test.each(['nonce', 'code_challenge'])('fails if the provider got another %s', async (name) => {
    const { acme, foyer, signUp, browser } = await start();
    await signUp('ada');
    const url = new URL((await browser.post('/providers/oidc/login', {})).body.url);
    url.searchParams.set(name, 'A'.repeat(43));
    const back = await acme.visit(url, { account: 'ada' });

    expect(outcome(await acme.finish(browser, back.search))).toEqual([400, 'provider_failed']);
    expect(await foyer.rows('sessions')).toHaveLength(1);
  });

  test('that is cancelled says so, and keeps the return address', async () => {
    const { acme, browser } = await start();
    const returnSuffix = '?redirect=%2Fposts';
    const query = await acme.answerFor(browser, { cancel: '1' }, 'login', { returnSuffix });
    expect((await acme.finish(browser, query)).body).toMatchObject({
      type: 'provider_denied',
      returnSuffix,
    });
  });

  test('refuses an unknown provider, and a return address that is no suffix', async () => {
    const { foyer, browser } = await start();
    expect((await browser.post('/providers/nobody/login', {})).status).toBe(404);
    const input = { returnSuffix: '/../elsewhere' };
    expect((await browser.post('/providers/oidc/login', input)).status).toBe(400);
    expect(await foyer.rows('providerTrips')).toEqual([]);
  });

  test.each([
    ['takes only Basic authentication', { clientAuthMethods: ['client_secret_basic'] }],
    ['puts the claims in the ID token', { conformIdTokenClaims: false }],
    [
      'has no userinfo',
      { features: { userinfo: { enabled: false }, devInteractions: { enabled: false } } },
    ],
  ])('works with a provider that %s', async (_, configuration) => {
    const { acme, browser } = await start({}, configuration);
    expect((await acme.logIn(browser, 'ada')).body.newcomer.email).toBe('ada@example.test');
  });

  test('is a clear error while the provider is down, which start-up never notices', async () => {
    const { acme, foyer, browser } = await start();
    acme.isDown = true;
    await foyer.restart();
    expect(acme.requests).toEqual([]);
    const refusal = await browser.post('/providers/oidc/login', {});
    expect(outcome(refusal)).toEqual([503, 'provider_unavailable']);

    acme.isDown = false;
    const query = await acme.answerFor(browser, { account: 'ada' });
    acme.isDown = true;
    expect(outcome(await acme.finish(browser, query))).toEqual([400, 'provider_failed']);
    acme.isDown = false;
    expect((await acme.logIn(browser, 'ada')).status).toBe(200);
  });

  test('tells the operator of a wrong client secret, without logging it', async () => {
    const { acme, foyer, browser } = await start({ OIDC_CLIENT_SECRET: 'mistyped-secret' });
    expect(outcome(await acme.logIn(browser, 'ada'))).toEqual([400, 'provider_failed']);
    expect(JSON.stringify(foyer.logs)).toContain('invalid_client');
    expect(JSON.stringify(foyer.logs)).not.toContain('mistyped-secret');
  });
});

describe('a login with a provider', () => {
  test('does not skip the second step', async () => {
    const { acme, foyer, signUp, browser } = await start();
    const ada = await signUp('ada');
    const app = await setUpApp(foyer, ada);

    const { status, body } = await acme.logIn(browser, 'ada', { returnSuffix: '?redirect=%2Fa' });
    expect(status).toBe(401);
    expect(body).toMatchObject({ type: 'second_factor_required', returnSuffix: '?redirect=%2Fa' });
    expect(await foyer.rows('sessions')).toHaveLength(1);

    await browser.post('/login/second-factor', { challenge: body.challenge, code: app.nextCode() });
    expect(browser.id).toBe(ada.id);
  });

  test('does not let a deactivated user in', async () => {
    const { acme, foyer, signUp, browser } = await start();
    await signUp('ada');
    await foyer.db.updateTable('users').set({ enabled: false }).execute();
    expect((await acme.logIn(browser, 'ada')).status).toBe(401);
    expect(browser.cookies.foyer_session).toBeUndefined();
  });

  test('is the proof of a user with no password, and is then asked for afresh', async () => {
    const { acme, foyer, signUp } = await start({ ACCESS_TOKEN_TTL: '3600' });
    const ada = await signUp('ada');
    const setPassword = () =>
      ada.post(`/password/${ada.id}/change`, { plainPassword: twice(PASSWORD) });
    foyer.clock.advance(11 * MINUTE);
    expect(outcome(await setPassword())).toEqual([403, 'fresh_login_required']);

    expect(outcome(await acme.logIn(ada, 'bob', { fresh: true }))).toEqual([
      403,
      'identity_unknown',
    ]);
    expect(acme.requests.findLast((url) => url.startsWith('/auth?'))).toContain(
      'prompt=login&max_age=300',
    );
    acme.loginTime = Math.floor((Date.now() - HOUR) / 1000);
    expect(outcome(await acme.logIn(ada, 'ada', { fresh: true }))).toEqual([
      400,
      'provider_failed',
    ]);
    expect((await setPassword()).status).toBe(403);

    acme.loginTime = undefined;
    await acme.logIn(ada, 'ada', { fresh: true });
    expect((await setPassword()).status).toBe(200);
  });

  test("is lost to whoever signed up with another's address, once its owner resets", async () => {
    const { acme, foyer, signUp, browser } = await start();
    await signUp('squatter', { email: 'ada@example.test' });
    await browser.post('/password/reset/request', { username: 'ada@example.test' });
    const token = await foyer.tokenSentTo('ada@example.test');
    await browser.post('/password/reset/confirm', { token, plainPassword: twice(PASSWORD) });

    expect(await foyer.rows('identities')).toEqual([]);
    expect((await acme.logIn(foyer.visitor(), 'squatter')).body.token).toBeUndefined();
  });
});

describe('linking', () => {
  const unlink = async (user, proof = PROOF) =>
    user.post(`/identities/${(await user.get('/identities')).body[0].id}/remove`, proof);

  test('and unlinking need proof, and are told by mail and in the activity list', async () => {
    const { acme, foyer, browser } = await start();
    const ada = await foyer.signUp('ada');
    const wrong = { current_password: 'not hers' };
    expect((await browser.post('/providers/oidc/link', PROOF)).status).toBe(401);
    expect((await ada.post('/providers/oidc/link', wrong)).status).toBe(400);
    expect(await foyer.rows('providerTrips')).toEqual([]);

    expect((await acme.link(ada, 'work')).body.linked).toBe('Acme');
    expect((await acme.link(ada, 'work')).body.linked).toBe('Acme');
    const { body } = await ada.get('/identities');
    const identity = { provider: 'oidc', subject: 'work', email: 'work@example.test' };
    expect(body).toEqual([expect.objectContaining(identity)]);
    expect((await ada.get(`/profile/${ada.id}/export`)).body.identities).toEqual(body);
    await acme.logIn(browser, 'work');
    expect(browser.id).toBe(ada.id);

    const bob = await foyer.signUp('bob');
    expect((await bob.post(`/identities/${body[0].id}/remove`, PROOF)).status).toBe(403);
    expect((await unlink(ada, wrong)).status).toBe(400);
    expect((await unlink(ada)).status).toBe(204);
    expect((await acme.logIn(foyer.visitor(), 'work')).body.token).toBeUndefined();

    const events = (await ada.get('/activity')).body.filter(({ type }) => type.includes('method'));
    expect(events.map(({ type, detail }) => `${type} ${detail}`)).toEqual([
      'login_method_removed Acme',
      'login_method_added Acme',
    ]);
    const mails = (await foyer.mailsTo('ada@example.test')).filter(({ text }) => /Acme/.test(text));
    expect(mails.map(({ subject }) => subject)).toEqual([
      'A login method was added',
      'A login method was removed',
    ]);
  });

  test.each([
    ['has logged out', (ada) => ada.post('/logout')],
    ['has logged in again', (ada) => ada.logIn('ada')],
    ["is now another user's", (ada) => ada.logIn('bob')],
  ])('is refused if the browser that began it %s', async (_, change) => {
    const { acme, foyer } = await start();
    await foyer.signUp('bob');
    const ada = await foyer.signUp('ada');
    const query = await acme.answerFor(ada, { account: 'work' }, 'link', PROOF);
    await change(ada);

    expect(outcome(await acme.finish(ada, query))).toEqual([403, 'link_session_ended']);
    expect(await foyer.rows('identities')).toEqual([]);
  });

  test.each([
    [undefined, 'login'],
    [['none', 'login', 'select_account'], 'select_account'],
    [['none', 'login'], 'login'],
    [['none'], null],
  ])('asks a provider that lists the prompts %j for %s', async (listed, prompt) => {
    const { acme, foyer } = await start();
    acme.metadata = { prompt_values_supported: listed };
    const { url } = (await (await foyer.signUp('ada')).post('/providers/oidc/link', PROOF)).body;
    expect(new URL(url).searchParams.get('prompt')).toBe(prompt);
  });

  describe('that is to be confirmed', () => {
    async function offer(acme, user, account) {
      const query = await acme.answerFor(user, { account }, 'link', { ...PROOF, confirm: true });
      return (await acme.finish(user, query)).body.pendingLink;
    }
    const confirm = (user, { ticket }) => user.post('/identities', { ticket });

    test('names the account, and stores it only when confirmed', async () => {
      const { acme, foyer, browser } = await start();
      const ada = await foyer.signUp('ada');
      const pending = await offer(acme, ada, 'work');
      expect(pending).toMatchObject({ providerName: 'Acme', account: 'work@example.test' });
      expect(await foyer.rows('identities')).toEqual([]);

      expect((await confirm(ada, pending)).body).toEqual({ linked: 'Acme' });
      await acme.logIn(browser, 'work');
      expect(browser.id).toBe(ada.id);
      expect((await offer(acme, ada, 'work')).account).toBe('work@example.test');
    });

    test('names an account that has no email', async () => {
      const { acme, foyer } = await start();
      const ada = await foyer.signUp('ada');
      acme.claims = {
        one: { email: undefined, preferred_username: 'ada@corp' },
        two: { email: undefined, preferred_username: 'a\nb' },
      };
      expect((await offer(acme, ada, 'one')).account).toBe('ada@corp');
      expect((await offer(acme, ada, 'two')).account).toBe('two');
    });

    test('counts once, for the session that asked, for ten minutes', async () => {
      const { acme, foyer, browser } = await start();
      const [ada, bob] = [await foyer.signUp('ada'), await foyer.signUp('bob')];
      const [first, second] = [await offer(acme, ada, 'work'), await offer(acme, ada, 'home')];
      const expired = [400, 'link_expired'];
      await browser.logIn('ada');
      for (const other of [bob, browser]) {
        expect(outcome(await confirm(other, first))).toEqual(expired);
      }
      expect((await confirm(ada, first)).status).toBe(200);
      await unlink(ada);
      expect(outcome(await confirm(ada, first))).toEqual(expired);
      foyer.clock.advance(10 * MINUTE);
      await ada.refresh();
      expect(outcome(await confirm(ada, second))).toEqual(expired);
      expect(await foyer.rows('identities')).toEqual([]);
    });
  });

  test("cannot take another user's identity, until that user is deleted", async () => {
    const { acme, foyer, signUp } = await start();
    const [ada, bob] = [await signUp('ada'), await foyer.signUp('bob')];
    expect(outcome(await acme.link(bob, 'ada'))).toEqual([409, 'identity_taken']);
    expect(await foyer.rows('identities')).toEqual([expect.objectContaining({ userId: ada.id })]);

    expect((await ada.post(`/profile/${ada.id}/delete`, {})).status).toBe(204);
    expect((await acme.link(bob, 'ada')).status).toBe(200);
  });

  test('leaves the last way in, also when two are removed at once', async () => {
    const { acme, foyer, signUp } = await start();
    const ada = await signUp('ada');
    await acme.link(ada, 'work');
    const removals = (await ada.get('/identities')).body.map(({ id }) =>
      ada.post(`/identities/${id}/remove`, {}),
    );
    expect((await Promise.all(removals)).map(outcome).sort()).toEqual([
      [204, undefined],
      [409, 'last_way_in'],
    ]);
    expect(await foyer.rows('identities')).toHaveLength(1);
  });

  test('does not count a provider that is no longer set up as a way in', async () => {
    const other = await addProvider('other');
    const { foyer, signUp } = await start(other.settings('OIDC_OTHER'));
    const ada = await signUp('ada');
    await other.link(ada, 'ada');
    const unset = Object.keys(other.settings('OIDC_OTHER')).map((name) => [name, '']);
    await foyer.restart(Object.fromEntries(unset));

    const [, retired] = (await ada.get('/identities')).body;
    expect([retired.provider, retired.name]).toEqual([undefined, '127.0.0.1']);
    expect(outcome(await unlink(ada))).toEqual([409, 'last_way_in']);
    expect((await ada.post(`/identities/${retired.id}/remove`, {})).status).toBe(204);
  });
});

describe("the providers' settings", () => {
  const one = (prefix, issuer = 'https://id.example.test/realm/') => ({
    [`${prefix}_ISSUER`]: issuer,
    [`${prefix}_CLIENT_ID`]: 'id',
    [`${prefix}_CLIENT_SECRET`]: 'secret',
  });

  test('name each one, and show the page no more than that', () => {
    const config = loadConfig({
      ...one('OIDC_GOOGLE'),
      ...one('OIDC'),
      ...one('OIDC_BIG_CO', 'http://localhost:8080'),
      OIDC_BIG_CO_NAME: 'Work',
    });
    expect(config.providers[0].issuer).toBe('https://id.example.test/realm/');
    expect(publicSettings(config).providers).toEqual([
      { id: 'oidc', name: 'id.example.test' },
      { id: 'big-co', name: 'Work' },
      { id: 'google', name: 'Google' },
    ]);
  });

  test.each([
    [{ OIDC_NAME: 'Acme' }, 'OIDC_ISSUER is required'],
    [{ ...one('OIDC_A'), OIDC_A_CLIENT_SECRET: '' }, 'OIDC_A_CLIENT_SECRET is required'],
    [one('OIDC', 'http://id.example.test'), 'OIDC_ISSUER must be an https URL'],
    [one('OIDC', 'http://127.0.0.1.example.test'), 'OIDC_ISSUER must be an https URL'],
    [one('OIDC', 'https://id.example.test/?a=b'), 'OIDC_ISSUER must be an https URL'],
    [{ ...one('OIDC'), ...one('OIDC_OIDC') }, 'needs another id'],
  ])('stop start-up at %j', (env, message) => {
    expect(() => loadConfig(env)).toThrow(message);
  });
});
