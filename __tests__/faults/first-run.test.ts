import { sql } from 'kysely';
import { clientWith } from '../support/server/api-keys.ts';
import { signUpForm } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { runFoyer, startServer } from '../support/server/process.ts';
import { freshStorage } from '../support/server/storage.ts';

test('the first start prints a setup link once, outside the log, and later ones do not', async () => {
  const server = await startServer({ PUBLIC_URL: 'https://example.test/id', LOG_LEVEL: 'debug' });
  const printed =
    / is ready at .*\nTo create the first admin.* https:\/\/example.test\/id\/setup#token=(\S+)\n/;
  const [, token] = await server.until(() => printed.exec(server.output.stdout));
  const reply = await server.visitor().post('/setup', { token, ...signUpForm('ada') });
  expect(reply.status).toBe(201);
  const { stdout, stderr } = await server.stop();
  expect((stdout + stderr).split(token)).toHaveLength(2);

  const again = await startServer(server.env);
  expect((await again.stop()).stdout).not.toContain('/setup');
});

test('Foyer starts even if it cannot store the link', async () => {
  const { db, env } = await startFoyer();
  await sql`drop table setup_links`.execute(db);
  const server = await startServer({ ...env, LOG_LEVEL: 'warn' });
  expect((await server.visitor().post('/register', signUpForm('ada'))).status).toBe(201);
  const { stdout } = await server.stop();
  expect(stdout).toContain('No setup link was stored');
  expect(stdout).not.toContain('/setup#');
});

test('a key made before the first start works until it is revoked', async () => {
  const env = await freshStorage();
  const apiKeys = (...args) => runFoyer(['api-keys', ...args], { env });
  const made = await apiKeys('create', 'Sync', '--read-only', '--expires-in', '30', '--json');
  const { key, ...listed } = JSON.parse(made.stdout);
  expect(listed).toMatchObject({ name: 'Sync', readOnly: true, expiresAt: expect.any(String) });
  expect(JSON.parse((await apiKeys('list', '--json')).stdout)).toEqual([listed]);
  expect(await apiKeys('create', 'SYNC')).toMatchObject({ code: 1, stdout: '' });
  expect(await apiKeys('create', 'Other', '--expires-in', '1.5')).toMatchObject({ code: 2 });

  const program = clientWith(await startFoyer(env), key);
  expect((await program.get('/admin/users')).status).toBe(200);
  expect(await apiKeys('revoke', 'sync')).toMatchObject({ code: 0 });
  expect((await program.get('/admin/users')).status).toBe(401);
  expect(await apiKeys('revoke', 'sync')).toMatchObject({ code: 3 });
});
