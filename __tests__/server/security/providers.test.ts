import { checkProvider } from '../../../src/server/features/providers/check-provider.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addProvider, outcome, start } from '../../support/server/providers.ts';

const FAILED = [400, 'provider_failed'];

test.each([
  ['another audience', { aud: 'another' }],
  ['a further audience', { aud: ['foyer', 'another'] }],
  ['another issuer', { iss: 'https://other.example.test' }],
  ['no nonce', { nonce: undefined }],
])('an ID token with %s logs nobody in', async (_, claims) => {
  const { acme, foyer, signUp, browser } = await start();
  await signUp('ada');
  acme.editIdToken = () => claims;
  expect(outcome(await acme.logIn(browser, 'ada'))).toEqual(FAILED);
  expect(await foyer.rows('sessions')).toHaveLength(1);
});

test('an ID token with no signature logs nobody in, even if the provider allows it', async () => {
  const { acme, foyer, browser } = await start();
  acme.metadata = { id_token_signing_alg_values_supported: ['RS256', 'none'] };
  const header = Buffer.from('{"alg":"none"}').toString('base64url');
  acme.replaceIdToken = (idToken) => `${header}.${idToken.split('.')[1]}.`;
  expect(outcome(await acme.logIn(browser, 'ada'))).toEqual(FAILED);
  expect(await foyer.rows('sessions')).toEqual([]);

  acme.replaceIdToken = undefined;
  expect((await acme.logIn(browser, 'ada')).body).toHaveProperty('newcomer');
});

test('no login starts at a provider whose metadata names another issuer', async () => {
  const { acme, foyer, browser } = await start();
  const begin = () => browser.post('/providers/oidc/login', {});
  for (const issuer of ['https://other.example.test', `${acme.issuer}/realm`]) {
    acme.metadata = { issuer };
    expect(outcome(await begin())).toEqual([503, 'provider_unavailable']);
  }
  expect(await foyer.rows('providerTrips')).toEqual([]);

  acme.metadata = {};
  expect((await begin()).status).toBe(200);
});

describe.each([
  ['has a final slash', '/'],
  ["is the discovery document's URL", '/.well-known/openid-configuration'],
])('an issuer that %s', (_, suffix) => {
  async function tryWith(STRICT_ISSUERS, ending) {
    const acme = await addProvider('oidc');
    const foyer = await startFoyer({
      ...acme.settings(),
      OIDC_ISSUER: acme.issuer + ending,
      STRICT_ISSUERS,
    });
    const { status } = await foyer.visitor().post('/providers/oidc/login', {});
    const { message } = await checkProvider(foyer.config, foyer.config.providers[0]);
    return [status, (await foyer.rows('providerTrips')).length, message.includes('calls itself')];
  }

  test('is refused under STRICT_ISSUERS, at a login and by the doctor', async () => {
    expect(await tryWith('on', suffix)).toEqual([503, 0, true]);
    expect(await tryWith('on', '')).toEqual([200, 1, false]);
  });

  test('is accepted by default', async () => {
    expect(await tryWith('off', suffix)).toEqual([200, 1, false]);
  });
});
