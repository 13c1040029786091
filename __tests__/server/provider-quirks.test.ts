import { MINUTE } from '../../src/server/shared/time.ts';
import { PASSWORD, twice } from '../support/server/client.ts';
import { outcome, start } from '../support/server/providers.ts';

const FAILED = [400, 'provider_failed'];

/** Has the provider answer requests for `path` with `reply`, if `applies` to them. */
function refuse(provider, path, { status, body = '', headers = {} }, applies = () => true) {
  provider.intercept = (ctx) => {
    if (ctx.path !== path || !applies(ctx)) return false;
    ctx.set(headers);
    return Object.assign(ctx, { status, body });
  };
}

describe('the client secret', () => {
  const invalidClient = { body: { error: 'invalid_client' } };
  const usesBasic = (ctx) => ctx.get('authorization') !== '';
  const usesForm = (ctx) => !usesBasic(ctx);

  test.each([
    ['Basic, though both are listed', {}, { ...invalidClient, status: 401 }, usesForm],
    ['Basic, by a provider that answers 400', {}, { ...invalidClient, status: 400 }, usesForm],
    [
      'the form, though none is listed',
      { token_endpoint_auth_methods_supported: undefined },
      { status: 401, headers: { 'www-authenticate': 'Basic realm="acme"' } },
      usesBasic,
    ],
  ])('gets through if the client is registered for %s', async (_, metadata, refusal, isWrong) => {
    const { acme, browser } = await start();
    acme.metadata = metadata;
    refuse(acme, '/token', refusal, isWrong);
    for (const name of ['ada', 'bob']) expect((await acme.logIn(browser, name)).status).toBe(200);
    expect(acme.requests.filter((url) => url === '/token')).toHaveLength(3);
  });

  test('is not sent again after any other refusal', async () => {
    const { acme, browser } = await start();
    refuse(acme, '/token', { status: 400, body: { error: 'invalid_grant' } });
    expect(outcome(await acme.logIn(browser, 'ada'))).toEqual(FAILED);
    expect(acme.requests.filter((url) => url === '/token')).toHaveLength(1);
  });
});

describe('the log', () => {
  const said = { error: 'invalid_client', error_description: 'The secret has expired.' };
  const challenge = `Basic error="${said.error}", error_description="${said.error_description}"`;

  test.each([
    ['the body', { body: said }],
    ['WWW-Authenticate', { headers: { 'www-authenticate': challenge } }],
    ['the body, beside a challenge', { body: said, headers: { 'www-authenticate': 'Basic' } }],
  ])("has the provider's description from %s", async (_, reply) => {
    const { acme, foyer, browser } = await start();
    refuse(acme, '/token', { status: 401, ...reply });
    expect(outcome(await acme.logIn(browser, 'ada'))).toEqual(FAILED);
    expect(foyer.logs.find(({ msg }) => msg === 'A login with a provider failed')).toMatchObject({
      reason: said.error,
      description: said.error_description,
    });
  });

  test('has a description as one short line, without the secrets that it quotes', async () => {
    const { acme, foyer, browser } = await start();
    const query = await acme.answerFor(browser, { account: 'ada' });
    const quoted = `${new URLSearchParams(query).get('code')}\r\n\x9b${acme.settings().OIDC_CLIENT_SECRET}`;
    const body = { error: 'invalid_grant', error_description: quoted + '!'.repeat(9000) };
    refuse(acme, '/token', { status: 400, body });
    await acme.finish(browser, query);
    expect(foyer.logs.find(({ reason }) => reason).description).toMatch(
      /^\[secret] \[secret]!{400,500}$/,
    );
  });

  test('says why a provider denied a login, and which check of an ID token failed', async () => {
    const { acme, foyer, browser } = await start({ LOG_LEVEL: 'info' });
    const query = await acme.answerFor(browser, { cancel: '1' });
    await acme.finish(browser, `error_description=Not+assigned&${query}`);
    acme.editIdToken = () => ({ aud: 'another' });
    await acme.logIn(browser, 'ada');
    expect(foyer.logs.flatMap(({ description }) => description ?? [])).toEqual([
      'Not assigned',
      expect.stringContaining('"aud"'),
    ]);
  });
});

describe('userinfo', () => {
  const email = 'ada@example.test';

  test.each([
    ['it confirms the email of the ID token', { email }, {}, true],
    ['it confirms it without naming it', { email }, { email: undefined }, true],
    ['it confirms another', { email }, { email: 'other@example.test' }, false],
    ['it denies it', { email }, { email_verified: false }, false],
    ['the ID token denies it', { email, email_verified: false }, {}, false],
    ['only it names the email', { email_verified: true }, { email_verified: undefined }, false],
  ])('decides on `email_verified` only where it can: %s', async (_, inToken, inInfo, isSure) => {
    const { acme, signUp } = await start();
    acme.editIdToken = () => inToken;
    acme.claims.ada = inInfo;
    const ada = await signUp('ada');
    expect((await ada.profile()).body).toMatchObject({ email, emailVerified: isSure });
  });

  test('that is down keeps out only a newcomer of whom nothing else is known', async () => {
    const { acme, signUp, browser } = await start();
    const ada = await signUp('ada');
    refuse(acme, '/me', { status: 503 });
    await acme.logIn(browser, 'ada');
    expect(browser.id).toBe(ada.id);
    expect(acme.requests.filter((url) => url === '/me')).toHaveLength(1);

    expect(outcome(await acme.logIn(browser, 'bob'))).toEqual(FAILED);
    acme.editIdToken = () => ({ email: 'bob@example.test' });
    expect((await (await signUp('bob')).profile()).body.emailVerified).toBe(false);
  });
});

describe('the age of a login', () => {
  const needs = async (user) => (await user.get('/proof')).body.needs;
  const secondsAgo = (seconds) => (claims) => ({ auth_time: claims.iat - seconds });
  const unknown = () => ({ auth_time: undefined });

  async function startWithAda(configuration) {
    const started = await start({ ACCESS_TOKEN_TTL: '3600' }, configuration);
    return { ...started, ada: await started.signUp('ada') };
  }

  test.each([
    ['just now', secondsAgo(0), 'nothing'],
    ['after a backdated `iat`', secondsAgo(-300), 'nothing'],
    ['an hour ago', secondsAgo(3600), 'fresh_login'],
    ['in milliseconds', ({ iat }) => ({ auth_time: iat * 1000 }), 'fresh_login'],
    ['not stated', unknown, 'fresh_login'],
  ])('decides whether an ordinary one is proof: %s', async (_, edit, needed) => {
    const { acme, browser, ada } = await startWithAda();
    expect(await needs(ada)).toBe('nothing');
    acme.editIdToken = edit;
    await acme.logIn(browser, 'ada');
    expect(await needs(browser)).toBe(needed);
  });

  test("counts towards the ten minutes, whatever the provider's clock says", async () => {
    const { acme, foyer, browser } = await startWithAda();
    acme.editIdToken = ({ iat }) => ({ iat: iat - 1800, auth_time: iat - 1800 - 8 * 60 });
    await acme.logIn(browser, 'ada');
    expect(await needs(browser)).toBe('nothing');
    foyer.clock.advance(3 * MINUTE);
    expect(await needs(browser)).toBe('fresh_login');
  });

  test('is asked of a provider that takes the `claims` parameter', async () => {
    const features = { claimsParameter: { enabled: true }, devInteractions: { enabled: false } };
    const { acme, browser } = await startWithAda({ features });
    await acme.logIn(browser, 'ada');
    expect(await needs(browser)).toBe('nothing');
  });

  test('is fresh after a slow "Log in again" whose ID token ends with `max_age`', async () => {
    const { acme, browser } = await startWithAda();
    const query = await acme.answerFor(browser, { account: 'ada' }, 'login', { fresh: true });
    const asked = new URLSearchParams(acme.requests.findLast((url) => url.startsWith('/auth?')));
    acme.editIdToken = ({ iat }) => ({
      auth_time: iat - 120,
      exp: iat - 120 + Number(asked.get('max_age')),
    });
    expect((await acme.finish(browser, query)).body).not.toHaveProperty('unproven');
    expect(await needs(browser)).toBe('nothing');
  });

  test('that is unknown after "Log in again" is no proof, but a mailed link helps', async () => {
    const { acme, foyer, browser } = await startWithAda();
    acme.editIdToken = unknown;
    expect((await acme.logIn(browser, 'ada', { fresh: true })).body.unproven).toBe('Acme');
    const leave = (proof) => browser.post(`/profile/${browser.id}/delete`, proof);
    expect(outcome(await leave({}))).toEqual([403, 'fresh_login_required']);

    await browser.post('/password/reset/request', { username: 'ada' });
    const token = await foyer.tokenSentTo('ada@example.test');
    await browser.post('/password/reset/confirm', { token, plainPassword: twice(PASSWORD) });
    await acme.logIn(browser, 'ada');
    expect((await leave({ current_password: PASSWORD })).status).toBe(204);
  });

  test('that is old after "Log in again" is refused with the reason', async () => {
    const { acme, browser } = await startWithAda();
    acme.editIdToken = secondsAgo(301);
    expect((await acme.logIn(browser, 'ada', { fresh: true })).body).toMatchObject({
      stale: true,
      message: expect.stringContaining('did not ask you to log in again'),
    });
    expect(browser.cookies.foyer_session).toBeUndefined();
  });
});
