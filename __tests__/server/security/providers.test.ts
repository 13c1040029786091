import { outcome, start } from '../../support/server/providers.ts';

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
