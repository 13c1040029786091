import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { SignJWT } from 'jose';
import { openPrivateKey } from '../../../src/server/shared/tokens/keys.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { listen } from '../../support/services/loopback.ts';
import { startProvider } from '../../support/services/oidc.ts';

/** Gives a way to ask for Ada's profile with her token, changed and then signed again. */
async function start() {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const [stored] = await foyer.rows('signingKeys');
  const ownKey = createPrivateKey(openPrivateKey(foyer.context.vault, stored));
  const statusWith = async (token) =>
    (await ada.get(`/profile/${ada.id}`, { authorization: `Bearer ${token}` })).status;
  async function trySigned({ claims, header, key = ownKey } = {}) {
    const token = new SignJWT({ ...ada.claims, ...claims });
    return statusWith(
      await token.setProtectedHeader({ alg: 'ES256', kid: stored.id, ...header }).sign(key),
    );
  }
  expect(await trySigned()).toBe(200);
  return { foyer, ada, stored, statusWith, trySigned };
}

test('a token counts only within its time, from this issuer and for this audience', async () => {
  const { ada, trySigned } = await start();
  const [{ iat }, other] = [ada.claims, 'https://other.example.test'];
  for (const claims of [{ exp: iat - 1 }, { nbf: iat + 600 }, { iss: other }, { aud: other }]) {
    expect([claims, await trySigned({ claims })]).toEqual([claims, 401]);
  }
});

test('a token cannot choose its algorithm or bring its own key', async () => {
  const { stored, trySigned } = await start();
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const jwk = { ...publicKey.export({ format: 'jwk' }), kid: stored.id };
  const asked = [];
  const { url, close } = await listen((request, response) => {
    asked.push(request.url);
    response.end(JSON.stringify({ keys: [jwk] }));
  });
  onCleanUp(close);

  for (const header of [{ jwk }, { jku: url }, { x5u: url }]) {
    expect(await trySigned({ header, key: privateKey })).toBe(401);
  }
  expect(asked).toEqual([]);
  const publicAsSecret = { header: { alg: 'HS256' }, key: Buffer.from(stored.publicKey) };
  expect(await trySigned(publicAsSecret)).toBe(401);
});

test('no kind of token stands in for another', async () => {
  const { foyer, ada, statusWith } = await start();
  const link = await foyer.tokenSentTo('ada@example.test');
  for (const token of [ada.cookies.foyer_session, link]) expect(await statusWith(token)).toBe(401);

  for (const foyer_session of [ada.token, link]) {
    const visitor = Object.assign(foyer.visitor(), { cookies: { foyer_session } });
    expect((await visitor.refresh()).status).toBe(401);
  }
  expect((await ada.post('/email/verify', { token: ada.token })).body.type).toBe('invalid_link');
});

test('each session and each link has 256 bits of its own, and no reply shows them', async () => {
  const foyer = await startFoyer();
  const secrets = [];
  for (const name of ['ada', 'bob']) {
    const browser = foyer.visitor();
    const signUp = await browser.post('/register', signUpForm(name));
    secrets.push(browser.cookies.foyer_session, await foyer.tokenSentTo(`${name}@example.test`));
    const replies = [signUp, await browser.logIn(name), await browser.refresh()];
    replies.push(
      await browser.get('/sessions'),
      await browser.get(`/profile/${browser.id}/export`),
    );
    secrets.push(browser.cookies.foyer_session);

    const readable = JSON.stringify([replies.map(({ body }) => body), browser.claims]);
    for (const secret of secrets) expect(readable).not.toContain(secret);
  }
  expect(new Set(secrets).size).toBe(6);
  for (const secret of secrets) expect(Buffer.from(secret, 'base64url')).toHaveLength(32);
});

test("a provider's ID token counts only with a signature of its published key", async () => {
  const provider = await startProvider();
  onCleanUp(provider.close);
  const browser = (await startFoyer(provider.settings())).visitor();
  async function logInUnderNewKey() {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const keys = [{ ...privateKey.export({ format: 'jwk' }), kid: 'the same' }];
    await provider.admit('http://localhost:3000/providers/oidc/callback', { jwks: { keys } });
    const { url } = (await browser.post('/providers/oidc/login', {})).body;
    const query = (await provider.visit(url, { account: 'ada' })).search.slice(1);
    return (await browser.post('/providers/oidc/callback', { query })).body;
  }

  expect(await logInUnderNewKey()).toHaveProperty('newcomer');
  // Foyer still holds the first key under that name.
  expect(await logInUnderNewKey()).toMatchObject({ type: 'provider_failed' });
});

test("a login ends the browser's earlier session, with its cookie and its token", async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const earlier = Object.assign(foyer.visitor(), { token: ada.token, cookies: { ...ada.cookies } });
  await ada.logIn('ada');

  expect([(await earlier.profile()).status, (await earlier.refresh()).status]).toEqual([401, 401]);
  expect([(await ada.profile()).status, (await ada.refresh()).status]).toEqual([200, 200]);
});

test('a copy of the cookie or the token is useless after a logout', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const copies = [{ token: ada.token }, { cookies: { ...ada.cookies } }];
  const statuses = () =>
    Promise.all(
      copies.map(
        async (copy) => (await Object.assign(foyer.visitor(), copy).get('/forward-auth')).status,
      ),
    );
  expect(await statuses()).toEqual([200, 200]);
  await ada.post('/logout');
  expect(await statuses()).toEqual([401, 401]);
  expect(await foyer.rows('sessions')).toEqual([]);
});
