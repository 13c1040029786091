import { join } from 'node:path';
import { createAccount, upload } from '../support/server/accounts.ts';
import { signUpForm } from '../support/server/client.ts';
import { runFoyer, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

const OFF = { ACCOUNTS: 'off', FILES: 'off' };

async function storeFile() {
  const server = await startServer({ DATA_DIR: scratchFolder() });
  const ada = server.visitor();
  await ada.post('/register', signUpForm('ada'));
  const account = await createAccount(ada);
  const { id } = (await upload(ada, account, 'Still here')).body;
  await server.stop();
  return { env: server.env, ada, account, content: `${account}/files/${id}/content` };
}

test('a backup and a restore with accounts and files off keep both', async () => {
  const { env, ada, content } = await storeFile();
  const backup = await runFoyer(['backup', '--json'], { env: { ...env, ...OFF } });
  const DATA_DIR = join(scratchFolder(), 'new');
  const { file } = JSON.parse(backup.stdout);
  expect((await runFoyer(['restore', file], { env: { DATA_DIR, ...OFF } })).code).toBe(0);

  await startServer({ ...env, DATA_DIR });
  expect((await ada.get(content)).body).toBe('Still here');
});

test('with accounts off, commands list them, change none, and warn of invite-only sign-up', async () => {
  const { env, account } = await storeFile();
  const run = (...args) => runFoyer(args, { env: { ...env, ...OFF, REGISTRATION: 'invite' } });

  expect((await run('accounts', 'list')).stdout).toContain('Acme');
  expect(await run('accounts', 'appoint', account.split('/').at(-1), 'ada')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ACCOUNTS=on'),
  });
  expect((await run('doctor')).stdout).toMatch(/warning .* REGISTRATION .*ACCOUNTS=off/);
});
