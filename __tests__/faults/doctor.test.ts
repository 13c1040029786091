import { chownSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../scripts/free-port.js';
import { restoreFolder } from '../../src/server/shared/restore/places.ts';
import { DATABASES, signUp, useDatabases } from '../support/faults/databases.ts';
import { createAccount, upload } from '../support/server/accounts.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { contentsOf } from '../support/server/data.ts';
import { runFoyer, startServer } from '../support/server/process.ts';
import { addGitHub, addProvider } from '../support/server/providers.ts';
import { startSmtp } from '../support/server/smtp.ts';
import { scratchFolder } from '../support/server/storage.ts';
import { listen } from '../support/services/loopback.ts';
import { startS3 } from '../support/services/s3.ts';
import { BACKUP, releasedSqlite } from '../support/upgrade/fixtures.ts';

const storageOn = useDatabases();

async function doctor(env, { args = [], cwd } = {}) {
  const { code, stdout, stderr } = await runFoyer(['doctor', '--json', ...args], { env, cwd });
  const { ok, checks } = JSON.parse(stdout);
  expect({ ok, stderr }).toEqual({ ok: code === 0, stderr: '' });
  const withStatus = (wanted) =>
    Object.fromEntries(
      checks.filter(({ status }) => status === wanted).map((line) => [line.setting, line.message]),
    );
  return { code, stdout, checks, errors: withStatus('error'), warnings: withStatus('warning') };
}

test('with no settings it prints a line for each check, advises on mail, and creates nothing', async () => {
  const cwd = scratchFolder();
  const { code, stdout } = await runFoyer(['doctor'], { cwd });
  expect(code).toBe(0);
  for (const check of ['settings', 'data folder', 'database', 'secret', 'file store']) {
    expect(stdout).toMatch(new RegExp(`^ok +${check} +[A-Z_]+ +\\S`, 'm'));
  }
  expect(stdout).toMatch(/^warning +mail +SMTP_URL +No mail is sent/m);
  expect(stdout).toMatch(/\n0 errors, 1 warning\.\n$/);
  expect(contentsOf(cwd)).toEqual({});
});

test.each(DATABASES)('a running site on %s passes, and sends a test mail', async (database) => {
  const [smtp, s3, provider] = [await startSmtp(), await startS3(), await addProvider('oidc')];
  const server = await startServer({
    ...(await storageOn(database)),
    ...s3.env,
    ...provider.settings(),
    SMTP_URL: `smtp://foyer:hunter2@127.0.0.1:${smtp.port}`,
    MAIL_FROM: 'no-reply@example.test',
  });
  await signUp(server, 'ada');

  const { code, checks } = await doctor(server.env, { args: ['--mail', 'ops@example.test'] });
  expect(checks.filter(({ status }) => status !== 'ok')).toEqual([]);
  expect([...new Set(checks.map(({ check }) => check))].join(', ')).toBe(
    'settings, data folder, database, secret, file store, mail, test mail, provider',
  );
  expect(code).toBe(0);
  expect(smtp.received.flatMap(({ recipients }) => recipients)).toContain('ops@example.test');
  expect(s3.objects()).toEqual([]);
});

test('every broken service gets its own line, and no secret is printed', async () => {
  const [smtp, s3, closed] = [await startSmtp(), await startS3(), await freePort()];
  const { code, errors, stdout } = await doctor({
    DATABASE_URL: `postgres://foyer:sesame-1@127.0.0.1:${closed}/foyer`,
    APP_SECRET: 'sesame-2 and some more',
    SMTP_URL: `smtp://foyer:sesame-3@127.0.0.1:${smtp.port}`,
    ...s3.env,
    S3_SECRET_ACCESS_KEY: 'sesame-4',
    OIDC_MY_ORG_ISSUER: `http://127.0.0.1:${closed}`,
    OIDC_MY_ORG_CLIENT_ID: 'foyer',
    OIDC_MY_ORG_CLIENT_SECRET: 'sesame-5',
  });
  expect(code).toBe(1);
  expect(Object.keys(errors)).toEqual([
    'DATABASE_URL',
    'S3_SECRET_ACCESS_KEY',
    'SMTP_URL',
    'OIDC_MY_ORG_ISSUER',
  ]);
  expect(errors.OIDC_MY_ORG_ISSUER).toContain('cannot be reached (ECONNREFUSED)');
  expect(stdout).not.toContain('sesame');
});

test('it names each bad line of .env, and does not check a default in place of a bad value', async () => {
  const cwd = scratchFolder();
  const lines = ['PORT=eighty', 'REGISTRATON=closed', 'DATABASE_URL=mysql://127.0.0.1/foyer'];
  writeFileSync(join(cwd, '.env'), lines.join('\r\n'));
  const { errors, warnings, checks } = await doctor({}, { cwd });
  expect(errors).toEqual({
    PORT: expect.stringContaining('line 1'),
    DATABASE_URL: expect.stringContaining('line 3'),
  });
  expect(Object.values(warnings)).toContainEqual(expect.stringMatching(/line 2.*REGISTRATION/));
  expect(checks.filter(({ check }) => check === 'database')).toMatchObject([
    { message: 'Not checked until DATABASE_URL is mended.' },
  ]);
});

test('it does not take the folder of an interrupted restore for an empty one', async () => {
  const DATA_DIR = scratchFolder();
  mkdirSync(restoreFolder(DATA_DIR));
  expect((await doctor({ DATA_DIR })).errors.DATA_DIR).toContain('restore');
});

test('two ports that are the same, and a HOST of another machine, are errors', async () => {
  // Listening there fails at once, and sends nothing.
  const { errors } = await doctor({ PORT: '4000', METRICS_PORT: '4000', HOST: '192.0.2.1' });
  expect(Object.keys(errors)).toEqual(['METRICS_PORT', 'HOST']);
});

test('it notices, as backup and files copy do, that the files are in another store', async () => {
  const s3 = await startS3();
  const server = await startServer({ ...(await storageOn('SQLite')), ...s3.env });
  const ada = await signUp(server, 'ada');
  const account = await createAccount(ada);
  for (const name of ['a.txt', 'b.txt']) await upload(ada, account, 'Some text', name);
  const env = { ...server.env, S3_URL: `${s3.env.S3_URL}-mistyped` };

  expect((await doctor(server.env)).code).toBe(0);
  expect((await doctor(env)).errors).toEqual({ S3_URL: expect.stringContaining('is missing') });
  for (const command of [['backup'], ['files', 'copy', '--to-disk']]) {
    const { code, stdout, stderr } = await runFoyer(command, { env });
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('not found: 2 of 2')]);
  }
});

test('after a move to PostgreSQL, it warns of the stale SQLite database', async () => {
  const env = await releasedSqlite();
  await runFoyer(['db', 'copy', (await storageOn('PostgreSQL')).DATABASE_URL], { env });
  expect((await doctor(env)).warnings.DATABASE_URL).toContain('may be stale');
});

test('a DATABASE_URL that the release passed over does not hide its SQLite data', async () => {
  const [{ DATA_DIR }, cwd] = [await releasedSqlite(), scratchFolder()];
  const { DATABASE_URL, APP_SECRET } = await storageOn('PostgreSQL');
  writeFileSync(join(cwd, '.env'), `\ufeffDATABASE_URL=${DATABASE_URL}\n`, 'utf16le');
  expect(await runFoyer(['serve'], { env: { DATA_DIR, APP_SECRET }, cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.env, line 1: .*foyer db copy/),
  });
});

// Only root can give a folder to another user.
const asRoot = process.getuid() === 0 ? test : test.skip;
asRoot("it warns of root's files in another user's folder, as does a restore", async () => {
  const env = { DATA_DIR: scratchFolder() };
  chownSync(env.DATA_DIR, 65534, 65534);
  expect((await runFoyer(['restore', BACKUP], { env })).stderr).toContain('chown -R 65534');
  const { checks } = await doctor(env);
  expect(checks.map(({ message }) => message).join()).toContain('root owns foyer.db, secret');
});

test('a test mail that cannot be sent is an error', async () => {
  const { code, errors } = await doctor({}, { args: ['--mail', 'ops@example.test'] });
  expect([code, Object.keys(errors)]).toEqual([1, ['SMTP_URL']]);
});

test.each([
  [{ HOST: '0.0.0.0' }, 'PUBLIC_URL'],
  [{ PUBLIC_URL: 'http://id.example.test' }, 'PUBLIC_URL'],
  [{ PUBLIC_URL: 'https://id.example.test' }, 'TRUST_PROXY'],
  [{ RATE_LIMITS: 'off' }, 'RATE_LIMITS'],
  [{ SESSION_IDLE_TIMEOUT: '600' }, 'ACCESS_TOKEN_TTL'],
])('%j gets advice on %s', async (env, setting) => {
  const { code, warnings } = await doctor(env);
  expect([code, Object.keys(warnings)]).toEqual([0, [setting, 'SMTP_URL']]);
});

test("it tries GitHub's client secret, and notices an OAuth 2 service that is down", async () => {
  const [github, chat] = [await addGitHub(), await addGitHub('chat')];
  await chat.close();
  const env = { ...github.settings(), ...chat.settingsAs('OAUTH2_CHAT') };
  const { errors, stdout } = await doctor({ ...env, GITHUB_CLIENT_SECRET: 'sesame-wrong' });
  expect(errors).toEqual({
    GITHUB_CLIENT_ID: expect.stringContaining("refuses the client's id or secret"),
    OAUTH2_CHAT_CLIENT_ID: expect.stringContaining('cannot be reached (ECONNREFUSED)'),
  });
  expect(stdout).not.toContain('sesame');
});

test("it tells apart the ways in which a provider's discovery is wrong", async () => {
  const server = await listen(({ url }, response) => {
    const issuer = `${server.url}/${url.split('/')[1]}`;
    const json = (body) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (url.startsWith('/moved')) json({ issuer: 'https://id.example.test/realm' });
    else if (url.startsWith('/bare')) json({ issuer, token_endpoint: issuer });
    else if (url.startsWith('/page')) response.end('<html>');
    else response.writeHead(404).end();
  });
  onCleanUp(server.close);
  const env = ['moved', 'bare', 'page', 'typo'].flatMap((id) => [
    [`OIDC_${id.toUpperCase()}_ISSUER`, `${server.url}/${id}`],
    [`OIDC_${id.toUpperCase()}_CLIENT_ID`, 'foyer'],
    [`OIDC_${id.toUpperCase()}_CLIENT_SECRET`, 'sesame'],
  ]);
  expect((await doctor(Object.fromEntries(env))).errors).toEqual({
    OIDC_MOVED_ISSUER: expect.stringContaining('calls itself https://id.example.test/realm'),
    OIDC_BARE_ISSUER: expect.stringContaining('lacks authorization_endpoint, jwks_uri'),
    OIDC_PAGE_ISSUER: expect.stringContaining('is no discovery document'),
    OIDC_TYPO_ISSUER: expect.stringContaining('answers 404'),
  });
});

test("it leaves a release's database unmigrated, and generates no missing secret", async () => {
  const env = await releasedSqlite();
  const before = contentsOf(env.DATA_DIR);
  const { code, warnings } = await doctor(env);
  expect([code, warnings.DATA_DIR]).toEqual([0, expect.stringContaining('next start migrates')]);
  expect(contentsOf(env.DATA_DIR)).toEqual(before);

  rmSync(join(env.DATA_DIR, 'secret'));
  expect((await doctor(env)).errors).toEqual({ APP_SECRET: expect.stringContaining('unset') });
  expect(existsSync(join(env.DATA_DIR, 'secret'))).toBe(false);
});

test('it follows a change of secret', async () => {
  const server = await startServer({ APP_SECRET: 'the secret until today' });
  await server.stop();
  const newAlone = { ...server.env, APP_SECRET: 'the secret from today on' };
  const env = { ...newAlone, APP_SECRET_PREVIOUS: server.env.APP_SECRET };

  expect((await doctor(newAlone)).errors.APP_SECRET).toContain('is not the one');
  expect((await doctor(env)).warnings.APP_SECRET_PREVIOUS).toContain('foyer secret rotate');
  await runFoyer(['secret', 'rotate'], { env });
  expect((await doctor(env)).warnings.APP_SECRET_PREVIOUS).toContain('Remove it');
  expect((await doctor(newAlone)).code).toBe(0);
});
