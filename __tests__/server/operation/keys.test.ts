import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { rotateKeys } from '../../../src/server/features/keys/keys.service.ts';
import { DAY, MINUTE, SECOND } from '../../../src/server/shared/time.ts';
import { startFoyer } from '../../support/server/foyer.ts';

const keySet = async (foyer) => (await foyer.app.inject('/.well-known/jwks.json')).json();
const published = async (foyer) => (await keySet(foyer)).keys.map(({ kid }) => kid);
const kidOf = ({ token }) => decodeProtectedHeader(token).kid;

async function twoInstances() {
  const one = await startFoyer();
  const other = await startFoyer(one.env);
  const ada = await one.signUp('ada');
  const atOther = (token) =>
    other.visitor().get(`/profile/${ada.id}`, { authorization: `Bearer ${token}` });
  return { one, other, ada, atOther };
}

test('another library checks a token with the published key, which has no private part', async () => {
  const foyer = await startFoyer({ PUBLIC_URL: 'https://example.test/id' });
  const ada = await foyer.signUp('ada');
  const jwks = (await foyer.app.inject('/id/.well-known/jwks.json')).json();

  const [x, y] = [expect.any(String), expect.any(String)];
  expect(jwks).toEqual({
    keys: [{ kty: 'EC', crv: 'P-256', x, y, kid: kidOf(ada), alg: 'ES256', use: 'sig' }],
  });
  const claims = { issuer: 'https://example.test/id', audience: 'https://example.test/id' };
  const { payload } = await jwtVerify(ada.token, createLocalJWKSet(jwks), claims);
  expect(payload.username).toBe('ada');
});

test('a rotation logs nobody out, and holds on every instance', async () => {
  const { one, other, ada, atOther } = await twoInstances();
  const [oldToken, oldKid] = [ada.token, kidOf(ada)];
  expect((await atOther(oldToken)).status).toBe(200);

  const { kid } = await rotateKeys(one.context);
  expect(kidOf(await other.logIn('ada'))).toBe(kid);
  expect((await ada.refresh()).status).toBe(200);
  expect(kidOf(ada)).toBe(kid);
  expect((await atOther(ada.token)).status).toBe(200);
  other.clock.advance(14 * MINUTE);
  expect((await atOther(oldToken)).status).toBe(200);
  expect(await published(other)).toEqual([kid, oldKid]);
});

test('a retired key goes once its tokens have expired, whatever a token claims', async () => {
  const { one, other, ada, atOther } = await twoInstances();
  // As whoever stole the key could: a token that outlives every real one.
  const generous = await startFoyer({ ...one.env, ACCESS_TOKEN_TTL: String(DAY / SECOND) });
  const { token } = await generous.logIn('ada');
  expect((await atOther(token)).status).toBe(200);
  const { kid } = await rotateKeys(one.context);

  other.clock.advance(15 * MINUTE);
  await other.app.pruner.run();
  expect(await published(other)).toEqual([kid, kidOf(ada)]);

  other.clock.advance(MINUTE);
  expect((await atOther(token)).body.type).toBe('invalid_token');
  expect(await published(other)).toEqual([kid]);
  await other.app.pruner.run();
  expect((await other.rows('signingKeys')).map(({ id }) => id)).toEqual([kid]);
});

test('with a delay, the new key is published first and signs later', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const oldKid = kidOf(ada);
  const { kid } = await rotateKeys(foyer.context, { delay: 30 * MINUTE });
  expect(await published(foyer)).toEqual([kid, oldKid]);

  foyer.clock.advance(29 * MINUTE);
  await foyer.restart();
  await ada.refresh();
  expect(kidOf(ada)).toBe(oldKid);

  foyer.clock.advance(2 * MINUTE);
  expect((await ada.profile()).status).toBe(200);
  await ada.refresh();
  expect(kidOf(ada)).toBe(kid);
});

test('a rotation overtakes a delayed one', async () => {
  const foyer = await startFoyer();
  await rotateKeys(foyer.context, { delay: DAY });
  const { kid } = await rotateKeys(foyer.context);
  expect(kidOf(await foyer.signUp('ada'))).toBe(kid);
  foyer.clock.advance(2 * DAY);
  expect(await published(foyer)).toEqual([kid]);
});

test('revoking refuses the old tokens everywhere, and the cookie buys a new one', async () => {
  const { one, other, ada, atOther } = await twoInstances();
  expect((await atOther(ada.token)).status).toBe(200);

  const { kid } = await rotateKeys(one.context, { revoke: true });
  expect(await published(other)).toEqual([kid]);
  other.clock.advance(5 * SECOND);
  expect((await atOther(ada.token)).status).toBe(401);
  await ada.refresh();
  expect((await atOther(ada.token)).status).toBe(200);
});

test('rotations at the same time leave one key that signs', async () => {
  const { one, other } = await twoInstances();
  await Promise.all([one, other, one, other].map(({ context }) => rotateKeys(context)));
  const keys = await one.rows('signingKeys');
  expect(keys).toHaveLength(5);
  expect(keys.filter(({ retiredAt }) => retiredAt === null)).toHaveLength(1);
});
