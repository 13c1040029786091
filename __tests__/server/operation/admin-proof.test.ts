import { MINUTE } from '../../../src/server/shared/time.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, problemsOf, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { signUpAs } from '../../support/server/seed.ts';

let foyer, ada, bob;

beforeEach(async () => {
  foyer = await startFoyer();
  [ada, bob] = [await signUpAs(foyer, 'ada'), await foyer.signUp('bob')];
});

const EVE = { username: 'eve', email: 'eve@example.test' };
const promote = (admin) => admin.put(`/admin/users/${bob.id}/roles/ROLE_ADMIN`);
const copyOf = ({ token, cookies }) => Object.assign(foyer.visitor(), { token, cookies });

async function wait(time) {
  foyer.clock.advance(time);
  await ada.refresh();
}

test('a stolen session makes no admin, key or client, and takes nobody over', async () => {
  await setUpApp(foyer, bob);
  const thief = copyOf(ada);
  // The owner's proof is of no use to the thief, although both have the same session.
  await ada.prove();
  const client = `/admin/clients/${(await ada.post('/admin/clients', { name: 'Wiki' })).body.clientId}`;
  const user = `/admin/users/${bob.id}`;
  const former = `/admin/users/${(await signUpAs(foyer, 'former')).id}`;
  await ada.patch(former, { enabled: false });
  const tables = ['users', 'authenticators', 'apiKeys', 'oauthClients', 'events'];
  const before = await Promise.all(tables.map(foyer.rows));
  for (const proof of [
    undefined,
    'Infinity.x',
    `${Date.now() + MINUTE}.${ada.proof.split('.')[1]}`,
  ]) {
    thief.proof = proof;
    const replies = [
      await promote(thief),
      await thief.patch(former, { enabled: true }),
      await thief.delete(former),
      await thief.delete(`/admin/users/${ada.id}/roles/ROLE_ADMIN`),
      await thief.post('/admin/users', { ...EVE, roles: ['ROLE_ADMIN'] }),
      await thief.put(`${user}/email`, { email: EVE.email }),
      await thief.delete(`${user}/second-factor`),
      await thief.post('/admin/api-keys', { name: 'mine' }),
      await thief.post('/admin/clients', { name: 'Mine' }),
      await thief.patch(client, { redirectUris: ['https://eve.example.test/'] }),
      await thief.post(`${client}/secret`),
      await thief.delete(client),
    ];
    for (const { body } of replies)
      expect(body).toMatchObject({ code: 403, type: 'proof_required' });
  }
  expect(await Promise.all(tables.map(foyer.rows))).toEqual(before);
  expect((await promote(ada)).status).toBe(204);
});

test('adding and deleting a user take a proof once the login is ten minutes old', async () => {
  const { id } = (await ada.post('/admin/users', EVE)).body;
  await wait(11 * MINUTE);
  expect((await ada.delete(`/admin/users/${id}`)).body.type).toBe('proof_required');
  expect((await ada.post('/admin/users', EVE)).body.type).toBe('proof_required');
  await ada.prove();
  expect((await ada.delete(`/admin/users/${id}`)).status).toBe(204);
});

test('a proof takes the password, and a code that is new, if there is a second factor', async () => {
  expect((await ada.get('/admin/proof')).body).toEqual({ needs: 'password', needsCode: false });
  const app = await setUpApp(foyer, ada);
  expect((await ada.get('/admin/proof')).body.needsCode).toBe(true);

  const code = app.nextCode();
  const wrong = await ada.post('/admin/proof', { current_password: 'a guess', code });
  expect(Object.keys(problemsOf(wrong))).toEqual(['current_password']);
  for (const bad of [undefined, app.wrongCode()]) {
    expect(Object.keys(problemsOf(await ada.prove(bad)))).toEqual(['code']);
  }
  expect((await ada.prove(code)).status).toBe(200);
  expect((await promote(ada)).status).toBe(204);
  expect((await ada.prove(code)).status).toBe(400);
  expect((await ada.prove(app.recoveryCodes[0])).status).toBe(200);
});

test('wrong codes are limited', async () => {
  const app = await setUpApp(foyer, ada);
  for (let guess = 0; guess < 10; guess++) await ada.prove(app.wrongCode());
  expect((await ada.prove(app.nextCode())).status).toBe(429);
});

test('an admin with no password gives proof by a fresh login', async () => {
  await foyer.db.updateTable('users').set({ passwordHash: null }).execute();
  expect((await ada.post('/admin/proof', {})).status).toBe(200);
  await wait(11 * MINUTE);
  expect((await ada.post('/admin/proof', {})).body.type).toBe('fresh_login_required');
});

test('a proof lasts ten minutes, in its own session, until the password changes', async () => {
  await ada.prove();
  const elsewhere = Object.assign(await foyer.logIn('ada'), { proof: ada.proof });
  expect((await promote(elsewhere)).status).toBe(403);
  await wait(9 * MINUTE);
  expect((await promote(ada)).status).toBe(204);
  await wait(MINUTE);
  expect((await promote(ada)).status).toBe(403);

  await ada.prove();
  const change = { current_password: PASSWORD, plainPassword: twice('a kettle on the hob') };
  expect((await ada.post(`/password/${ada.id}/change`, change)).status).toBe(200);
  expect((await promote(ada)).body.type).toBe('proof_required');
});
