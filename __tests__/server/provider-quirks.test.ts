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
