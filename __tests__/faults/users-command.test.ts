import { readdirSync } from 'node:fs';
import { URI } from 'otpauth';
import { PASSWORD } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { FOYER, launch, runFoyer } from '../support/server/process.ts';
import { seedUsers } from '../support/server/seed.ts';
import { freshStorage, scratchFolder } from '../support/server/storage.ts';

const NEW_PASSWORD = ' a new cañón of words ';

describe('beside a running server', () => {
  let foyer, ada;
  beforeEach(async () => {
    foyer = await startFoyer({ LOG_LEVEL: 'debug' });
    ada = await foyer.signUp('ada');
  });

  const users = (args, input) => runFoyer(['users', ...args], { env: foyer.env, input });
  async function json(args, input) {
    const { code, stdout, stderr } = await users([...args, '--json'], input);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    return JSON.parse(stdout);
  }
  const logsIn = async (name, password) => (await foyer.visitor().logIn(name, password)).status;

  test('create makes a user who can log in, and reports what is wrong with one', async () => {
    const create = ['create', 'Bob', 'bob@example.test', '--role', 'ROLE_ADMIN'];
    expect(await users(create, 'password\n')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^password: This password is too common\..*\n$/),
    });
    expect(await users(['create', 'ADA', 'no address', '--json'])).toMatchObject({
      code: 1,
      stdout: '',
      stderr:
        'username: The username is already used.\nemail: This value is not a valid email address.\n',
    });
    expect(await foyer.rows('users')).toHaveLength(1);

    expect(await json(create, `${PASSWORD}\r\n`)).toMatchObject({
      username: 'Bob',
      emailVerified: true,
    });
    expect((await (await foyer.logIn('bob')).get('/admin/users')).status).toBe(200);
  });

  test('deactivate and activate take a name, an email or an id, and can be repeated', async () => {
    expect((await users(['deactivate', 'ADA'])).stdout).toBe(
      'ada is deactivated and logged out.\n',
    );
    expect([(await ada.profile()).status, await logsIn('ada')]).toEqual([401, 401]);
    expect(await json(['deactivate', ada.id])).toMatchObject({ enabled: false, changed: false });
    expect(await json(['activate', 'ada@example.test'])).toMatchObject({ changed: true });
    expect(await logsIn('ada')).toBe(200);
  });

  test('a colleague is invited, gets a corrected email and a new link, and is deleted', async () => {
    await json(['create', 'bob', 'bbo@example.test', '--invite']);
    expect(await json(['change-email', 'bob', 'bob@example.test'])).toMatchObject({
      email: 'bob@example.test',
      emailVerified: false,
    });
    await json(['send-password-link', 'bob']);
    expect(await foyer.mailsTo('bob@example.test')).toMatchObject(
      Array(2).fill({ subject: 'You are invited to Foyer' }),
    );
    expect(await json(['change-email', 'bob', 'bob@example.test', '--verified'])).toMatchObject({
      emailVerified: true,
    });
    expect((await users(['delete', 'bob'])).stdout).toMatch(/^Deleted bob, whose id was /);
    expect((await users(['delete', 'bob'])).code).toBe(3);
    expect(await foyer.rows('events')).toContainEqual(
      expect.objectContaining({ topic: 'user.deleted', actorType: 'command_line' }),
    );
  });

  test('the last admin can be shut out, with a warning, but not deleted', async () => {
    await json(['promote', 'ada']);
    expect(await users(['delete', 'ada'])).toMatchObject({
      code: 1,
      stderr: 'This is the last admin. Make somebody else an admin first.\n',
    });
    expect((await users(['deactivate', 'ada'])).stdout).toContain('No active admin is left.');
  });

  test('promote and demote take a role, and never claim a demotion that did not happen', async () => {
    const roles = async () => (await ada.profile()).body.roles;
    await json(['promote', 'ada', 'ROLE_SUPER_ADMIN']);
    expect(await users(['demote', 'ada'])).toMatchObject({
      code: 1,
      stderr: "ROLE_ADMIN comes with this user's ROLE_SUPER_ADMIN. Take that away first.\n",
    });
    expect((await users(['demote', 'ada', 'admin'])).code).toBe(1);
    expect(await roles()).toContain('ROLE_ADMIN');
    await json(['demote', 'ada', 'ROLE_SUPER_ADMIN']);
    expect(await roles()).toEqual(['ROLE_USER']);
    expect((await ada.get('/activity')).body[0]).toMatchObject({
      type: 'role_revoked',
      detail: 'ROLE_SUPER_ADMIN, from the command line',
    });
  });

  test("an unknown user is exit code 3, and a name that copies another's id is refused", async () => {
    expect(await users(['promote', 'nobody', '--json'])).toMatchObject({ code: 3, stdout: '' });
    await seedUsers(foyer, [[ada.id, 'copycat@example.test']]);
    expect((await users(['promote', ada.id])).code).toBe(1);
    expect((await foyer.rows('users')).flatMap(({ roles }) => roles)).toEqual([]);
  });

  test('change-password keeps spaces, ends the sessions and tells the user', async () => {
    expect((await users(['change-password', 'ada'], 'two lines\nof text')).code).toBe(1);
    expect((await ada.profile()).status).toBe(200);

    await json(['change-password', 'ada'], `${NEW_PASSWORD}\n`);
    expect((await ada.refresh()).status).toBe(401);
    expect((await foyer.mailsTo('ada@example.test')).at(-1).subject).toMatch(
      /password was changed/,
    );
    expect([await logsIn('ada'), await logsIn('ada', NEW_PASSWORD)]).toEqual([401, 200]);
  });

  test('at a terminal the password is asked for twice, and never shown', async () => {
    async function type(...answers) {
      const command = [...FOYER, 'users', 'change-password', 'ada'].map((word) => `'${word}'`);
      const terminal = launch(['script', '-qec', command.join(' '), '/dev/null'], foyer);
      for (const [turn, answer] of answers.entries()) {
        await terminal.until(() => terminal.output.stdout.includes(['New pass', 'Repeat'][turn]));
        terminal.child.stdin.write(answer);
      }
      return terminal.ended;
    }
    expect((await type('interrupted\x03')).code).toBe(130);
    expect((await type(`${NEW_PASSWORD}\r`, 'another\r')).code).toBe(1);
    expect((await ada.profile()).status).toBe(200);

    const { code, stdout } = await type(`${NEW_PASSWORD}x\x7f\r`, `${NEW_PASSWORD}\r`);
    expect(code).toBe(0);
    expect(stdout).not.toContain('words');
    expect(await logsIn('ada', NEW_PASSWORD)).toBe(200);
  });

  test('reset-second-factor lets the password alone in again', async () => {
    const { uri } = (await ada.post('/totp', { current_password: PASSWORD })).body;
    await ada.post('/totp/confirm', { code: URI.parse(uri).generate() });
    expect(await logsIn('ada')).toBe(401);

    expect(await json(['reset-second-factor', 'ada'])).toMatchObject({ changed: true });
    expect([(await ada.profile()).status, await logsIn('ada')]).toEqual([401, 200]);
    expect(await foyer.rows('recoveryCodes')).toEqual([]);
    expect((await users(['reset-second-factor', 'ada'])).stdout).toBe(
      'ada had no second factor.\n',
    );
  });

  test('list goes through every page, filters, and stops quietly with its reader', async () => {
    const names = Array.from({ length: 2500 }, (_, n) => [`user${n}`]);
    await seedUsers(foyer, [...names, ['odd\t\x1b[2Jname', 'odd@example.test']]);
    expect(new Set((await json(['list'])).map(({ id }) => id)).size).toBe(2502);
    expect(await json(['list', '--role', 'ROLE_ADMIN'])).toEqual([]);
    expect((await users(['list', '--search', 'ODD'])).stdout.split('\t').slice(2)).toEqual([
      'active',
      'odd%09%1B[2Jname',
      'odd@example.test',
      'ROLE_USER\n',
    ]);

    const list = launch([...FOYER, 'users', 'list'], foyer);
    list.child.stdout.once('data', () => list.child.stdout.destroy());
    expect(await list.ended).toMatchObject({ code: 0, stderr: '' });
  });
});

test('only a command that can come first sets up a database, and it says so', async () => {
  const env = await freshStorage();
  for (const args of ['users list', 'users promote ada', 'keys rotate']) {
    expect(await runFoyer(args.split(' '), { env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^There is no Foyer database .*\n$/),
    });
  }
  expect(readdirSync(env.DATA_DIR)).toEqual([]);

  const create = ['users', 'create', 'ada', 'ada@example.test'];
  expect(await runFoyer(create, { env, input: PASSWORD })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Setting up a new database /),
  });
});

test.each([
  ['srve', /unknown command 'srve'\n\(Did you mean serve\?\)/],
  ['users remove ada', /unknown command 'remove'/],
  ['users change-password ada hunter2', /too many arguments/],
  ['users promote ada admin', /A role is ROLE_/],
  ['users import', /missing required argument/],
  ['keys rotate --delay 60 --revoke', /cannot be used with/],
])('foyer %s is exit code 2, and touches nothing', async (args, message) => {
  const cwd = scratchFolder();
  const { code, stdout, stderr } = await runFoyer(args.split(' '), { cwd });
  expect({ code, stdout, made: readdirSync(cwd) }).toEqual({ code: 2, stdout: '', made: [] });
  expect(stderr).toMatch(message);
});

test('help needs no settings, and no package but commander', async () => {
  const env = { PORT: 'bad', NODE_DEBUG: 'esm' };
  const { code, stdout, stderr } = await runFoyer(['users', '--help'], { env });
  expect(code).toBe(0);
  expect(stdout).toMatch(/create[^]*list[^]*reset-second-factor[^]*import/);
  expect([...new Set(stderr.match(/(?<=node_modules\/)[\w@.-]+/g))]).toEqual(['commander']);
});
