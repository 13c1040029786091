import { issueSetupLink } from '../../src/server/features/setup/setup-links.ts';
import { keyClient } from '../support/server/api-keys.ts';
import { PASSWORD, problemsOf, signUpForm, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { sha1, startPwnedPasswords } from '../support/services/pwned-passwords.ts';

const LEAKED = 'caf\u00e9 by the old harbour';
const PADDING = 'a made-up entry of the padding';
const BREACHED = ['This password has appeared in a data breach. Choose a different one.'];
const leaked = { plainPassword: twice(LEAKED) };

async function start(settings = {}) {
  const service = await startPwnedPasswords({ [LEAKED]: 1, [PADDING]: 0 });
  return { service, foyer: await startFoyer({ ...service.settings, ...settings }) };
}

const signUpWith = (foyer, password) =>
  foyer.visitor().post('/register', signUpForm('ada', { plainPassword: twice(password) }));

test('a breached password is refused wherever a password is set', async () => {
  const { foyer } = await start();
  const setupToken = (await issueSetupLink(foyer.context)).split('#token=')[1];
  const [ada, program] = [await foyer.signUp('ada'), await keyClient(foyer)];
  const visitor = foyer.visitor();
  await visitor.post('/password/reset/request', { username: 'ada' });
  const token = await foyer.tokenSentTo('ada@example.test');
  const before = await foyer.rows('users');

  for (const reply of [
    await visitor.post('/register', signUpForm('bob', leaked)),
    await ada.post(`/password/${ada.id}/change`, { current_password: PASSWORD, ...leaked }),
    await visitor.post('/password/reset/confirm', { token, ...leaked }),
    await visitor.post('/setup', { token: setupToken, ...signUpForm('bob', leaked) }),
  ]) {
    expect(problemsOf(reply)).toEqual({ 'plainPassword.first': BREACHED });
  }
  const bob = { username: 'bob', email: 'bob@example.test', password: LEAKED };
  expect(problemsOf(await program.post('/admin/users', bob))).toEqual({ password: BREACHED });
  expect(await foyer.rows('users')).toEqual(before);

  const again = { token, plainPassword: twice('a phrase that nobody has used') };
  expect((await visitor.post('/password/reset/confirm', again)).status).toBe(200);
});

test('the service learns only five digits of the hash, and is asked for padding', async () => {
  const { foyer, service } = await start();
  expect((await signUpWith(foyer, PADDING)).status).toBe(201);
  const [prefix, suffix] = [sha1(PADDING).slice(0, 5), sha1(PADDING).slice(5)];
  expect(service.requests).toMatchObject([
    {
      url: `/range/${prefix}`,
      headers: { 'add-padding': 'true', 'user-agent': expect.stringMatching(/^Foyer\/\d/) },
    },
  ]);
  expect(JSON.stringify(service.requests).toUpperCase()).not.toContain(suffix);
});

test('a breached password is refused however its accents are typed', async () => {
  const { foyer } = await start();
  const reply = await signUpWith(foyer, LEAKED.normalize('NFD'));
  expect(problemsOf(reply)).toEqual({ 'plainPassword.first': BREACHED });
});

test('a mirror may be named by its /range URL, and answer in lower case with bare line feeds', async () => {
  const { foyer, service } = await start();
  await foyer.restart({ PWNED_PASSWORDS_URL: `${service.url}/mirror/range/` });
  service.answer = (response) => response.end(`${sha1(LEAKED).slice(5).toLowerCase()}:12\n`);
  expect(problemsOf(await signUpWith(foyer, LEAKED))).toEqual({ 'plainPassword.first': BREACHED });
  expect(service.requests[0].url).toBe(`/mirror/range/${sha1(LEAKED).slice(0, 5)}`);
});

test('the service is not asked at a login, for a form with other problems, or while the check is off', async () => {
  const { foyer, service } = await start({ PWNED_PASSWORDS: 'off' });
  expect((await signUpWith(foyer, LEAKED)).status).toBe(201);
  await foyer.restart({ PWNED_PASSWORDS: 'on' });
  const ada = foyer.visitor();
  expect((await ada.logIn('ada', LEAKED)).status).toBe(200);
  const wrongProof = { current_password: 'not her password', ...leaked };
  expect((await ada.post(`/password/${ada.id}/change`, wrongProof)).status).toBe(400);
  expect((await signUpWith(foyer, LEAKED)).status).toBe(400);
  expect(service.requests).toEqual([]);
});

test.each([
  ['HTTP 503', (response) => response.writeHead(503).end()],
  ['HTTP 302', (response) => response.writeHead(302, { location: '/elsewhere' }).end()],
  ['not a list of hashes', (response) => response.end('<html>Log in to the Wi-Fi</html>')],
  ['reply too long', (response) => response.end(`${'0'.repeat(35)}:1\r\n`.repeat(50_000))],
  ['timed out', () => {}],
  ['timed out', (response) => response.write('0')],
  ['UND_ERR_SOCKET', (response) => response.destroy()],
])('an outage blocks nobody, and is logged without the password: %s', async (reason, answer) => {
  const { foyer, service } = await start({ LOG_LEVEL: 'info' });
  service.answer = answer;
  expect((await signUpWith(foyer, LEAKED)).status).toBe(201);
  expect(service.requests).toHaveLength(1);
  const warnings = foyer.logs.filter(({ setting }) => setting === 'PWNED_PASSWORDS_URL');
  expect(warnings).toMatchObject([{ reason }]);
  expect(JSON.stringify(warnings)).not.toMatch(new RegExp(`${sha1(LEAKED).slice(0, 5)}|harbour`));
});

test('other writes go on while the service is slow', async () => {
  const { foyer, service } = await start();
  const bob = await foyer.signUp('bob');
  const asked = new Promise((resolve) => (service.answer = resolve));
  const signUp = signUpWith(foyer, LEAKED);
  const response = await asked;
  expect((await bob.post('/logout')).status).toBe(204);
  response.end(`${sha1(LEAKED).slice(5)}:1`);
  expect(problemsOf(await signUp)).toEqual({ 'plainPassword.first': BREACHED });
});
