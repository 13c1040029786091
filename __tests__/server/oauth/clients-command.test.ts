import { fileURLToPath } from 'node:url';
import { getClient } from '../../../src/server/features/oauth/clients/find-clients.ts';
import { hashSecret } from '../../../src/server/shared/secrets.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { launch } from '../../support/server/process.ts';
import { freshStorage } from '../../support/server/storage.ts';
import { addSelfRegistered, CALLBACK, save, startWithAdmin } from './clients-support.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const API = 'https://api.example.test';
const COMMAND = [process.execPath, '--import', 'tsx', 'src/server/cli.ts', 'clients'];

const run = (env, words) => launch([...COMMAND, ...words.split(' ')], { env, cwd: ROOT }).ended;

async function runJson(env, words) {
  const { code, stdout, stderr } = await run(env, `${words} --json`);
  expect([code, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

test('a client is added before the first start, and changed while Foyer runs', async () => {
  const env = {
    ...(await freshStorage()),
    PUBLIC_URL: 'https://example.test/id',
    OAUTH_RESOURCES: API,
  };
  const added = await run(
    env,
    `add Wiki --redirect-uri ${CALLBACK} --redirect-uri app:/a --role ROLE_A --scope email --scope read --resource ${API} --require-second-factor`,
  );
  const printed = (key) => new RegExp(`^${key}: +(.+)$`, 'm').exec(added.stdout)[1];
  expect(added.stderr).toMatch('Setting up a new database');
  expect(printed('issuer')).toBe(env.PUBLIC_URL);

  const foyer = await startFoyer(env);
  const clientId = printed('clientId');
  const stored = () => getClient(foyer.context, clientId);
  expect(await stored()).toMatchObject({
    secretHash: hashSecret(printed('clientSecret')),
    redirectUris: [CALLBACK, 'app:/a'],
    role: 'ROLE_A',
    scopes: ['email', 'read'],
    resources: [API],
    requireSecondFactor: true,
  });

  await addSelfRegistered(foyer, 'agent', 'Wiki');
  await runJson(env, 'update wiki --name Docs --no-role --no-scope --grant authorization_code');
  expect(await stored()).toMatchObject({
    name: 'Docs',
    role: null,
    grantTypes: ['authorization_code'],
    redirectUris: [CALLBACK, 'app:/a'],
    scopes: [],
    resources: [API],
    requireSecondFactor: true,
  });
  expect(await runJson(env, 'update Docs --no-require-second-factor')).toMatchObject({
    requireSecondFactor: false,
  });

  const rotated = await runJson(env, `rotate-secret ${clientId}`);
  expect(rotated).toMatchObject({ issuer: env.PUBLIC_URL, clientId });
  expect((await stored()).secretHash).toBe(hashSecret(rotated.clientSecret));

  expect((await run(env, 'remove Docs')).stdout).toMatch('Removed Docs');
  expect(await stored()).toBeUndefined();
}, 120_000);

test('a mistake gets its exit code and changes nothing', async () => {
  const { foyer, admin } = await startWithAdmin();
  for (const name of ['Wiki', 'wiki']) await admin.post('/admin/clients', { name });
  const before = await foyer.rows('oauthClients');
  for (const [words, code, message] of [
    ['add Forge --redirect-uri forge.test', 1, '--redirect-uri: This URI must be a whole URI'],
    ['add Forge --scope emial', 1, '--scope: There is no scope "emial"'],
    ['remove Wiki', 1, `Use an id: ${before[0].id}, ${before[1].id}.`],
    ['add Forge --role ROLE_A --role ROLE_B', 2, 'only once'],
    ['update Wiki --account ', 2, 'must not be empty'],
    ['update Wiki', 2, 'what to change'],
    ['remove Forge', 3, 'No client has the id or name "Forge".'],
  ]) {
    const stderr = expect.stringContaining(message);
    expect(await run(foyer.env, words)).toMatchObject({ code, stdout: '', stderr });
  }
  expect(await foyer.rows('oauthClients')).toEqual(before);
}, 120_000);

test("a new hash works in the file, and a stranger's name is listed harmlessly", async () => {
  const foyer = await startFoyer();
  const { clientSecret, clientSecretHash } = await runJson({}, 'secret');
  expect(clientSecretHash).toBe(hashSecret(clientSecret));
  const file = save([{ clientId: 'job', name: 'Job', clientSecretHash }]);
  await addSelfRegistered(foyer, 'agent', '\x1b[2J\tAgent');

  expect(await runJson({ ...foyer.env, OAUTH_CLIENTS_FILE: file }, 'list')).toMatchObject([
    { clientId: 'job', source: 'file', public: false },
  ]);
  expect((await run(foyer.env, 'list --self-registered')).stdout).toBe(
    `agent\t%1B[2J%09Agent\tregistration\tpublic\teverybody\t${CALLBACK}\n`,
  );
}, 120_000);
