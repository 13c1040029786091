import { proofProblems } from '../../src/server/features/auth/proof.ts';
import { listActors } from '../../src/server/features/sessions/sessions.queries.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import { appWith, reachSecondStep, setUpApp } from '../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf, twice } from '../support/server/client.ts';
import { addPasskey, createPasskey, signLogin } from '../support/server/passkey.ts';
import { outcome, PROOF, start } from '../support/server/providers.ts';
import { answerWithPasskey } from '../support/server/second-factor.ts';
import { signUpAs } from '../support/server/seed.ts';

const STRICT = { STRICT_PROOF: 'on', RATE_LIMITS: 'off' };
const WATCHED = ['users', 'authenticators', 'authenticatorSetups', 'recoveryCodes', 'identities'];

const fieldsOf = (reply) => [reply.status, ...Object.keys(problemsOf(reply))];
const copyOf = (foyer, { token, cookies }) => Object.assign(foyer.visitor(), { token, cookies });

const sign = async (browser, passkey, changes = { verified: false }) =>
  passkey.get((await browser.post('/proof/second-factor/options')).body, changes);

async function stored(foyer) {
  const ids = async (table) => (await foyer.rows(table)).map(({ id }) => id).sort();
  return [await Promise.all(WATCHED.map(foyer.rows)), await ids('sessions'), await ids('passkeys')];
}

/** Ada has a password, a provider, a passkey, an app and a second session. */
async function setScene(settings) {
  const { foyer, acme } = await start({ ...STRICT, ...settings });
  const ada = await signUpAs(foyer, 'ada');
  const phone = await foyer.logIn('ada');
  await acme.link(ada, 'ada');
  const [identity] = await foyer.rows('identities');
  const passkey = await addPasskey(ada);
  return { foyer, ada, phone, identity, passkey, app: await setUpApp(foyer, ada) };
}

const email = 'countess@example.test';

/** Each gives the method, the path, and the fields beside the proof. */
const CHANGES = {
  'changing the email': ({ ada }) => ['PATCH', `/profile/${ada.id}`, { email }],
  'replacing the profile': ({ ada }) => ['PUT', `/profile/${ada.id}`, { username: 'ada', email }],
  'changing the user': ({ ada }) => ['PATCH', `/users/${ada.id}`, { email }],
  'changing the password': ({ ada }) => [
    'POST',
    `/password/${ada.id}/change`,
    { plainPassword: twice('another long phrase') },
  ],
  'replacing the app': () => ['POST', '/totp'],
  'turning the app off': () => ['POST', '/totp/remove'],
  'replacing the recovery codes': () => ['POST', '/totp/recovery-codes'],
  'adding a passkey': () => ['POST', '/passkeys/options', { name: 'Phone' }],
  'removing a passkey': ({ passkey }) => ['POST', `${passkey.path}/remove`],
  'linking a provider': () => ['POST', '/providers/oidc/link'],
  'unlinking a provider': ({ identity }) => ['POST', `/identities/${identity.id}/remove`],
  'ending a session': ({ phone }) => ['POST', `/sessions/${phone.claims.sid}/end`],
  'ending the other sessions': () => ['POST', '/sessions/end'],
  'deleting the user': ({ ada }) => ['POST', `/profile/${ada.id}/delete`],
};

test.each(Object.keys(CHANGES))('%s takes the password and the second factor', async (name) => {
  const scene = await setScene();
  const { foyer, ada, app } = scene;
  // The last admin could not be deleted.
  await signUpAs(foyer, 'root');
  const [method, path, fields] = CHANGES[name](scene);
  const send = (proof) => ada.request(method, path, { ...fields, ...proof });
  const [before, code] = [await stored(foyer), app.recoveryCodes[0]];

  expect(fieldsOf(await send({ code }))).toEqual([400, 'current_password']);
  expect(fieldsOf(await send(PROOF))).toEqual([400, 'code']);
  expect(fieldsOf(await send({ ...PROOF, code: app.wrongCode() }))).toEqual([400, 'code']);
  expect(await stored(foyer)).toEqual(before);
  expect([200, 204]).toContain((await send({ ...PROOF, code: app.nextCode() })).status);
});

test('the changes above are all the routes that take a proof', async () => {
  const scene = await setScene();
  const { paths } = (await scene.ada.get('/openapi.json')).body;
  const tested = Object.values(CHANGES).map((change) => change(scene).slice(0, 2).join(' '));
  const untested = Object.entries(paths)
    .flatMap(([path, methods]) => Object.entries(methods).map((entry) => [path, ...entry]))
    .filter(([, , { requestBody }]) =>
      JSON.stringify(requestBody ?? {}).includes('current_password'),
    )
    .map(([path, method]) => `${method.toUpperCase()} ${path.replace(/^\/api/, '')}`)
    .filter(
      (route) => !tested.some((one) => RegExp(`^${route.replace(/{\w+}/g, '[^/]+')}$`).test(one)),
    );
  // Both go on to ask for the second factor, whatever the settings.
  expect(untested.sort()).toEqual(['POST /admin/proof', 'POST /step-up']);
});

test("a thief with an admin's session and password gets neither rid of the app nor a proof", async () => {
  const { foyer, ada, app } = await setScene();
  const thief = copyOf(foyer, ada);
  // The owner's own proof, in the same session, is of no use to the thief.
  const code = app.nextCode();
  expect((await ada.post('/totp/recovery-codes', { ...PROOF, code })).status).toBe(200);
  const before = await stored(foyer);
  for (const proof of [PROOF, { ...PROOF, code }]) {
    expect(fieldsOf(await thief.post('/totp/remove', proof))).toEqual([400, 'code']);
    expect(fieldsOf(await thief.post('/admin/proof', proof))).toEqual([400, 'code']);
  }
  expect(await stored(foyer)).toEqual(before);
});

test('a trusted device does not spare the second factor', async () => {
  const { foyer, app } = await setScene();
  const laptop = foyer.visitor();
  await (
    await reachSecondStep(laptop, 'ada')
  )(app.nextCode(), { trustDevice: true });
  expect((await laptop.logIn('ada')).status).toBe(200);
  expect(fieldsOf(await laptop.post('/totp/remove', PROOF))).toEqual([400, 'code']);
  expect(await foyer.rows('authenticators')).toHaveLength(1);
});

test('a recovery code is proof once, and a form with another mistake does not use it up', async () => {
  const { ada, app } = await setScene();
  const proof = { ...PROOF, code: app.recoveryCodes[0] };
  const setEmail = (to) => ada.patch(`/profile/${ada.id}`, { email: to, ...proof });
  expect(fieldsOf(await setEmail('nonsense'))).toEqual([400, 'email']);
  expect((await setEmail(email)).status).toBe(204);
  expect(fieldsOf(await setEmail(email))).toEqual([400, 'code']);
});

test('wrong codes count towards the limit of the second step', async () => {
  const { foyer, ada, app } = await setScene({ RATE_LIMITS: 'on' });
  const send = (code) => ada.post('/totp/remove', { ...PROOF, code });
  for (let tries = 0; tries < 10; tries++) await send(app.wrongCode());
  expect((await send(app.nextCode())).status).toBe(429);
  expect((await (await reachSecondStep(foyer.visitor(), 'ada'))(app.code())).status).toBe(429);
  expect(await foyer.rows('authenticators')).toHaveLength(1);
});

describe('a passkey as the second factor of a proof', () => {
  test('counts once, and only if it is the own one, answering in this session', async () => {
    const { foyer, ada, phone, passkey } = await setScene();
    const bobs = await addPasskey(await foyer.signUp('bob'));
    const send = (answer) => ada.post('/totp/recovery-codes', { ...PROOF, passkey: answer });
    expect((await ada.get('/proof')).body).toEqual({
      needs: 'password',
      needsCode: true,
      needsPasskey: true,
    });

    const good = await sign(ada, passkey);
    expect((await send(good)).status).toBe(200);
    const before = await stored(foyer);
    for (const answer of [
      good,
      await sign(ada, bobs),
      await sign(ada, createPasskey(passkey.id)),
      await sign(phone, passkey),
      await signLogin(ada, passkey),
      { id: good.id },
    ]) {
      expect(fieldsOf(await send(answer))).toEqual([400, 'passkey']);
    }
    expect(await stored(foyer)).toEqual(before);
  });

  test('is needed where it is the only second factor', async () => {
    const { foyer } = await start(STRICT);
    const passkey = await addPasskey(await signUpAs(foyer, 'ada'));
    await foyer.restart({ REQUIRE_SECOND_FACTOR: 'all' });
    const ada = foyer.visitor();
    await answerWithPasskey(ada, (await ada.logIn('ada')).body.challenge, passkey);
    expect((await ada.get('/proof')).body).toEqual({ needs: 'password', needsPasskey: true });

    for (const path of ['/totp', '/admin/proof']) {
      expect(fieldsOf(await ada.post(path, { ...PROOF, code: '123456' }))).toEqual([
        400,
        'passkey',
      ]);
      const answer = await sign(ada, passkey);
      expect(fieldsOf(await ada.post(path, { passkey: answer }))).toEqual([
        400,
        'current_password',
      ]);
      expect((await ada.post(path, { ...PROOF, passkey: answer })).status).toBe(200);
    }
  });
});

test('a user with no password needs a fresh login and the second factor', async () => {
  const { foyer, signUp } = await start(STRICT);
  const ada = await signUp('ada');
  const passkey = await addPasskey(ada);
  const app = appWith(foyer, (await ada.post('/totp', {})).body.secret);
  await ada.post('/totp/confirm', { code: app.code() });
  const send = (proof) => ada.post('/totp/recovery-codes', proof);

  expect(fieldsOf(await send({}))).toEqual([400, 'code']);
  // That passkey could have made the fresh login too, so a touch would be one factor used twice.
  expect(fieldsOf(await send({ passkey: await sign(ada, passkey) }))).toEqual([400, 'passkey']);
  expect((await send({ passkey: await sign(ada, passkey, { verified: true }) })).status).toBe(200);
  expect((await send({ code: app.nextCode() })).status).toBe(200);
  foyer.clock.advance(10 * MINUTE);
  expect(outcome(await send({ code: app.nextCode() }))).toEqual([403, 'fresh_login_required']);
});

test('sessions are listed, and ending another one takes proof', async () => {
  const { foyer } = await start(STRICT);
  const ada = await signUpAs(foyer, 'ada');
  const [phone, tablet] = [await foyer.logIn('ada'), await foyer.logIn('ada')];
  const path = `/sessions/${phone.claims.sid}`;
  const listed = async () => (await ada.get('/sessions')).body.map(({ id }) => id).sort();
  const ids = (...browsers) => browsers.map(({ claims }) => claims.sid).sort();

  for (const each of [path, '/sessions', `/admin/users/${ada.id}/sessions`]) {
    expect(outcome(await ada.delete(each))).toEqual([403, 'proof_required']);
  }
  expect(fieldsOf(await ada.post(`${path}/end`, {}))).toEqual([400, 'current_password']);
  expect(await listed()).toEqual(ids(ada, phone, tablet));

  expect((await ada.post(`${path}/end`, PROOF)).status).toBe(204);
  expect(await listed()).toEqual(ids(ada, tablet));
  expect((await ada.post('/sessions/end', PROOF)).status).toBe(204);
  expect([(await tablet.refresh()).status, await listed()]).toEqual([401, ids(ada)]);
  expect((await ada.delete(`/sessions/${ada.claims.sid}`)).status).toBe(204);
});

test("a fork's form that checks only the password refuses a user who has a second factor", async () => {
  const { foyer, ada } = await setScene();
  async function problemsFor({ claims }) {
    const [actor] = await listActors(foyer.db, foyer.clock.now(), claims.sid);
    return Object.keys(await proofProblems(foyer.context, actor, PASSWORD, {}));
  }
  expect([await problemsFor(ada), await problemsFor(await foyer.signUp('bob'))]).toEqual([
    [''],
    [],
  ]);
  await foyer.restart({ STRICT_PROOF: 'off' });
  expect(await problemsFor(ada)).toEqual([]);
});

test('without STRICT_PROOF the password is enough, and no reply names a second factor', async () => {
  const { ada } = await setScene({ STRICT_PROOF: 'off' });
  expect((await ada.get('/settings')).body).not.toHaveProperty('strictProof');
  expect((await ada.get('/proof')).body).toEqual({ needs: 'password' });
  const { children } = (await ada.post('/totp/remove', {})).body;
  expect(Object.keys(children)).toEqual(['current_password']);
  expect((await ada.post('/totp/remove', PROOF)).status).toBe(204);
});
