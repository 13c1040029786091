import { parse } from 'csv-parse/sync';
import { createAccount } from '../support/server/accounts.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { seedEvents } from '../support/server/lists.ts';
import { runFoyer } from '../support/server/process.ts';
import { seedUsers } from '../support/server/seed.ts';

let foyer, ada;
beforeEach(async () => {
  foyer = await startFoyer();
  ada = await foyer.signUp('ada');
});

const run = (...args) => runFoyer(args, { env: foyer.env });
const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout);

test('events are listed and exported, and a failed export does not exit with 0', async () => {
  await seedEvents(foyer, [{ createdAt: Date.now() - 1000, detail: '=1\u001b[2J' }]);
  expect(await json('events', 'list', '--user', 'ada', '--since', '2020-01-01')).toMatchObject([
    { type: 'user.created', subject: { name: 'ada' } },
  ]);
  expect((await run('events', 'list', '--type', 'login.failed')).stdout).toMatch(/\t=1%1B\[2J\n$/);
  const { stdout } = await run('events', 'export', '--type', 'login.failed');
  expect(parse(stdout, { bom: true, columns: true })).toMatchObject([{ detail: "'=1\u001b[2J" }]);
  expect(await run('events', 'export', '--until', 'today')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^"until" must be a day .*\n$/),
  });

  const sound = Array.from({ length: 500 }, () => ({ createdAt: 2 }));
  await seedEvents(foyer, [...sound, { createdAt: 1, data: 'damaged' }]);
  expect((await run('events', 'export')).code).toBe(1);
});

test('an account with no active manager is found, and gets one', async () => {
  const id = (await createAccount(ada)).split('/').at(-1);
  await seedUsers(foyer, [['bob']]);
  await run('users', 'deactivate', 'ada');
  expect(await json('users', 'list', '--filter', 'deactivated')).toMatchObject([{ id: ada.id }]);
  expect((await run('accounts', 'list', '--filter', 'unmanaged')).stdout).toMatch(
    /\tunmanaged\t1\tAcme\n$/,
  );

  expect((await run('accounts', 'appoint', id, 'nobody')).code).toBe(3);
  expect((await run('accounts', 'appoint', 'none', 'bob')).stderr).toMatch(/^No account has/);
  expect(await foyer.rows('memberships')).toHaveLength(1);
  expect((await run('accounts', 'appoint', id, 'bob')).stdout).toBe('bob now manages "Acme".\n');
  expect(await json('accounts', 'list', '--user', 'bob')).toMatchObject([
    { id, hasActiveManager: true },
  ]);
  expect(await foyer.mailsTo('bob@example.test')).toHaveLength(1);
});
