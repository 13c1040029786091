import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import * as tar from 'tar';
import { createAccount, upload } from '../support/server/accounts.ts';
import { signUpForm } from '../support/server/client.ts';
import { contentsOf, startOnSqlite, stop } from '../support/server/data.ts';
import { eventually, FOYER, launch, runFoyer, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

async function backUp(env) {
  const { code, stdout, stderr } = await runFoyer(['backup', '--json'], { env });
  expect(code).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

const restore = (DATA_DIR, ...args) => runFoyer(['restore', ...args], { env: { DATA_DIR } });
const refusal = (message) => ({ code: 1, stdout: '', stderr: expect.stringMatching(message) });

test('a backup under load has every earlier write, and exactly the files that it names', async () => {
  const live = await startServer({ DATA_DIR: scratchFolder(), RATE_LIMITS: 'off' });
  const ada = live.visitor();
  await ada.post('/register', signUpForm('ada'));
  const account = await createAccount(ada);
  const lasting = (await upload(ada, account, 'Here to stay')).body.id;

  const [created, texts] = [[], new Map([[lasting, 'Here to stay']])];
  let busy = true;
  async function work() {
    for (let previous; busy;) {
      const text = randomUUID();
      const file = (await upload(ada, account, text)).body.id;
      texts.set(file, text);
      if (previous) expect((await ada.delete(`${account}/files/${previous}`)).status).toBe(204);
      previous = file;
      created.push(await createAccount(ada, text));
    }
  }
  const workers = Promise.all([work(), work(), work(), work()]);
  await eventually(() => created.length >= 20);
  const acknowledged = [...created];
  const backup = await backUp(live.env).finally(() => (busy = false));
  await workers;
  await live.stop();
  expect(created.length).toBeGreaterThan(acknowledged.length);
  expect(backup).toMatchObject({ missingFiles: [], stderr: '' });
  expect(fs.statSync(backup.file).mode & 0o777).toBe(0o600);
  expect(fs.readdirSync(live.env.DATA_DIR).filter((name) => name.startsWith('.'))).toEqual([]);

  const DATA_DIR = join(scratchFolder(), 'new');
  expect((await restore(DATA_DIR, backup.file)).code).toBe(0);
  expect(fs.readdirSync(DATA_DIR).sort()).toEqual(['files', 'foyer.db', 'secret']);
  expect(fs.statSync(join(DATA_DIR, 'foyer.db')).mode & 0o777).toBe(0o600);
  const onDisk = fs.readdirSync(join(DATA_DIR, 'files')).sort();
  await startServer({ ...live.env, DATA_DIR });

  for (const path of acknowledged) expect((await ada.get(path)).status).toBe(200);
  const files = (await ada.get(`${account}/files`)).body.map(({ id }) => id);
  expect(files).toContain(lasting);
  expect(onDisk).toEqual(files.sort());
  for (const id of files) {
    expect((await ada.get(`${account}/files/${id}/content`)).body).toBe(texts.get(id));
  }
}, 90_000);

describe('of a small instance', () => {
  let foyer, file;
  beforeEach(async () => {
    foyer = await startOnSqlite();
    const ada = await foyer.signUp('ada');
    file = (await upload(ada, await createAccount(ada))).body.id;
  });

  const usernames = (folder) => {
    const db = new Database(join(folder, 'foyer.db'));
    const names = db.prepare('select username from users order by 1').pluck().all();
    db.close();
    return names;
  };

  test('restore replaces data only when told to and stopped, and then keeps the old', async () => {
    const { DATA_DIR } = foyer.env;
    const backup = await backUp(foyer.env);
    await foyer.signUp('bob');
    expect(await restore(DATA_DIR, backup.file)).toMatchObject(refusal(/Add --force/));
    expect(await restore(DATA_DIR, backup.file, '--force')).toMatchObject(refusal(/Stop Foyer/));
    await stop(foyer);
    expect(usernames(DATA_DIR)).toEqual(['ada', 'bob']);

    const { stdout } = await restore(DATA_DIR, backup.file, '--force', '--json');
    expect(usernames(DATA_DIR)).toEqual(['ada']);
    expect(usernames(JSON.parse(stdout).replaced)).toEqual(['ada', 'bob']);

    fs.writeFileSync(join(DATA_DIR, 'foyer.db'), 'A ruined database. '.repeat(500));
    expect((await restore(DATA_DIR, backup.file, '--force')).code).toBe(0);
    expect(usernames(DATA_DIR)).toEqual(['ada']);
  }, 60_000);

  test('a damaged or a newer backup is refused, and nothing changes', async () => {
    const good = fs.readFileSync((await backUp(foyer.env)).file);
    await stop(foyer);
    const saved = (bytes) => {
      const path = join(scratchFolder(), 'backup.tar.gz');
      fs.writeFileSync(path, bytes);
      return path;
    };
    const edited = (edit) => {
      const [cwd, path] = [scratchFolder(), saved(good)];
      tar.extract({ file: path, cwd, sync: true });
      edit((name) => join(cwd, name));
      tar.create({ file: path, cwd, sync: true, gzip: true }, fs.readdirSync(cwd));
      return path;
    };
    // Changed before it is compressed: a flipped bit of the archive may unpack to the same bytes.
    const rotten = gunzipSync(good);
    rotten[rotten.indexOf('Some text')] ^= 1;
    const goodChecksum = good.subarray(-8);
    const migrateFurther = (at) =>
      new Database(at('foyer.db')).exec("insert into migrations values ('999-later')").close();
    const linkOut = (at) => {
      fs.rmSync(at(`files/${file}`));
      fs.symlinkSync('../secret', at(`files/${file}`));
    };

    const before = contentsOf(foyer.env.DATA_DIR);
    for (const [archive, message] of [
      [saved(''), /is damaged/],
      [saved(good.subarray(0, -4)), /is damaged/],
      [saved(Buffer.concat([gzipSync(rotten).subarray(0, -8), goodChecksum])), /is damaged/],
      [saved(good.with(-6, good.at(-6) ^ 1)), /is damaged/],
      [edited((at) => fs.truncateSync(at('foyer.db'), 20_480)), /is damaged/],
      [edited((at) => fs.rmSync(at('secret'))), /is damaged/],
      [edited(linkOut), /is damaged/],
      [edited(migrateFurther), /newer release/],
      [edited((at) => fs.writeFileSync(at('backup.json'), '{"format":2}')), /newer release/],
    ]) {
      expect(await restore(foyer.env.DATA_DIR, archive, '--force')).toMatchObject(refusal(message));
      expect(contentsOf(foyer.env.DATA_DIR)).toEqual(before);
    }
    const parent = scratchFolder();
    expect((await restore(join(parent, 'new'), saved('Text'))).code).toBe(1);
    expect(fs.readdirSync(parent)).toEqual([]);
  }, 120_000);

  test('backup names a file that was lost before, and saves the rest', async () => {
    fs.rmSync(join(foyer.env.DATA_DIR, 'files', file));
    const backup = await backUp(foyer.env);
    expect(backup).toMatchObject({ missingFiles: [file], stderr: expect.stringContaining(file) });
    expect((await restore(scratchFolder(), backup.file)).code).toBe(0);
  });

  test('backup writes nothing that could not be restored, and overwrites nothing', async () => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, 'taken'), 'Mine');
    const before = contentsOf(cwd);
    const postgres = { DATABASE_URL: 'postgres://127.0.0.1/unused', APP_SECRET: 'x'.repeat(16) };
    for (const [path, settings, message] of [
      ['taken', {}, /exists already/],
      ['.', { DATA_DIR: 'mistyped' }, /no Foyer database/],
      ['.', { APP_SECRET: 'not the secret that was used' }, /APP_SECRET is not/],
      ['.', postgres, /pg_dump/],
    ]) {
      const env = { ...foyer.env, ...settings };
      expect(await runFoyer(['backup', path], { env, cwd })).toMatchObject(refusal(message));
      expect(contentsOf(cwd)).toEqual(before);
    }
  }, 60_000);

  test('a backup that runs out of room leaves no part of itself', async () => {
    const cwd = scratchFolder();
    const { ended } = launch(['prlimit', '--fsize=50000', ...FOYER, 'backup'], { ...foyer, cwd });
    expect(await ended).toMatchObject(refusal(/^[^\n]+\n$/));
    const left = [...fs.readdirSync(cwd), ...fs.readdirSync(foyer.env.DATA_DIR)];
    expect(left.filter((name) => /^\.|backup/.test(name))).toEqual([]);
  });
});

test('a secret from the environment travels with the backup', async () => {
  const foyer = await startOnSqlite({ APP_SECRET: 'a secret from the environment' });
  await foyer.signUp('ada');
  const DATA_DIR = scratchFolder();
  await restore(DATA_DIR, (await backUp(foyer.env)).file);
  await (await startOnSqlite({ DATA_DIR })).logIn('ada');
});
