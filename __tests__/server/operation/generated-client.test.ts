import { createRequire } from 'node:module';
import { join } from 'node:path';
import { freePort } from '../../../scripts/free-port.js';
import { keyClient } from '../../support/server/api-keys.ts';
import { setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { launch } from '../../support/server/process.ts';
import { scratchFolder } from '../../support/server/storage.ts';

const GENERATOR = createRequire(import.meta.url).resolve('swagger-typescript-api/cli');

/** Runs the generator on a listening server's document, and imports the TypeScript that it writes. */
async function generateClient(url) {
  const folder = scratchFolder();
  const args = ['generate', '--path', `${url}/api/openapi.json`, '--output', folder];
  expect(await launch([process.execPath, GENERATOR, ...args]).ended).toMatchObject({ code: 0 });
  return import(join(folder, 'Api.ts'));
}

test('a client generated from the document manages a user with an API key', async () => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const foyer = await startFoyer({ PUBLIC_URL: url });
  await foyer.app.listen({ host: '127.0.0.1', port });
  const { Api } = await generateClient(url);
  const { key, name } = (await keyClient(foyer)).apiKey;
  const { api } = new Api({
    securityWorker: () => ({ headers: { authorization: `Bearer ${key}` } }),
  });

  const wanted = { username: 'bob', email: 'bob@example.test', password: PASSWORD };
  const { id } = (await api.createUser(wanted)).data;
  await expect(api.createUser(wanted)).rejects.toMatchObject({
    error: { children: { username: { errors: ['The username is already used.'] } } },
  });
  await api.setUserEmail(id, { email: 'robert@example.test', emailVerified: true });
  await api.grantRole(id, 'ROLE_EDITOR');
  await api.grantRole(id, 'ROLE_AUDITOR');
  await api.revokeRole(id, 'ROLE_EDITOR');
  expect((await api.listUsers()).data).toMatchObject([
    { id, email: 'robert@example.test', roles: ['ROLE_AUDITOR', 'ROLE_USER'] },
  ]);

  const bob = await foyer.logIn('bob');
  await bob.post('/accounts', { name: 'Team' });
  const [account] = (await api.listAccounts()).data;
  expect((await api.getAccount(account.id)).data).toMatchObject({
    name: 'Team',
    members: [{ username: 'bob' }],
  });

  await setUpApp(foyer, bob);
  expect((await foyer.visitor().logIn('bob')).body.type).toBe('second_factor_required');
  await api.resetSecondFactor(id);
  expect((await foyer.visitor().logIn('bob')).status).toBe(200);

  await api.createClient({ name: 'Wiki', redirectUris: [`${url}/callback`] });
  expect((await api.listClients()).data).toMatchObject([{ name: 'Wiki' }]);

  await api.deleteUser(id);
  await expect(api.getUser(id)).rejects.toMatchObject({
    status: 404,
    error: { type: 'not_found' },
  });
  expect((await api.listEvents({ user: id, type: 'user.deleted' })).data).toMatchObject([
    { actor: { type: 'api_key', name }, subject: { id } },
  ]);
  expect(await (await api.exportEvents({ user: id })).text()).toContain('user.deleted');
}, 120_000);

describe('the document', () => {
  let operations;
  beforeEach(async () => {
    const { paths } = (await (await startFoyer()).visitor().get('/openapi.json')).body;
    operations = Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
    );
  });

  test('gives every admin route an operationId of its own', () => {
    const isUnique = (id) => id && operations.filter((one) => one.operationId === id).length === 1;
    const lacking = operations.filter(
      ({ path, operationId }) => path.startsWith('/api/admin/') && !isUnique(operationId),
    );
    expect(lacking.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
  });

  test('says what a caller must send, and where a key will do', () => {
    const byId = Object.fromEntries(operations.map((one) => [one.operationId, one]));
    expect(byId.listUsers.parameters.filter(({ required }) => required)).toEqual([]);
    expect(byId.listUsers.security).toEqual([{ token: [] }, { apiKey: [] }]);
    expect(byId.createApiKey.security).toEqual([{ token: [] }]);
    const withKey = operations.filter(({ security }) => security.some(({ apiKey }) => apiKey));
    expect(withKey.filter(({ path }) => !path.startsWith('/api/admin/'))).toEqual([]);
  });
});
