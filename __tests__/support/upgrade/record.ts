// Records the fixtures of the upgrade tests, by running a built release:
//   npx tsx __tests__/support/upgrade/record.ts FOLDER_OF_THE_RELEASE
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort } from '../../../scripts/free-port.js';
import { listExports } from '../exports.ts';
import { startPostgres } from '../postgres.ts';
import { cleanUp, onCleanUp } from '../server/cleanup.ts';
import { createClient } from '../server/client.ts';
import { overHttp } from '../server/http.ts';
import { launch } from '../server/process.ts';
import { freshStorage } from '../server/storage.ts';
import { startProvider } from '../services/oidc.ts';
import { writeAdminActions } from './admin.ts';
import { fixturesOf } from './fixtures.ts';
import { writeLogins } from './logins.ts';
import { writeNames } from './names.ts';

/**
 * The issuer of the tokens. It is the default that the tests use, though the server has another
 * port.
 */
const PUBLIC_URL = 'http://localhost:3000';

const release = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const command = [process.execPath, join(release, 'dist/server/cli.js')];

async function startRelease(storage) {
  const provider = await startProvider();
  onCleanUp(provider.close);
  await provider.admit(`${PUBLIC_URL}/providers/oidc/callback`);
  const PORT = String(await freePort());
  const env = { ...storage, ...provider.settings(), PUBLIC_URL, PORT, RATE_LIMITS: 'off' };
  const server = launch([...command, 'serve'], { env });
  await server.until(() => server.output.stdout.includes(' is ready at '));
  const seen = new Set();

  return {
    provider,
    clock: Date,
    stop: server.stop,
    visitor: () => createClient(() => overHttp(`http://127.0.0.1:${PORT}`)),

    async run(...args) {
      const { code, stdout, stderr } = await launch([...command, ...args], { env }).ended;
      assert.equal(code, 0, stdout + stderr);
    },

    /** Waits for a link mailed to the email, and returns its token. No token is returned twice. */
    async tokenSentTo(email) {
      const token = await server.until(() =>
        [...server.output.stdout.matchAll(/^Mail to (\S+), .*#token=(\S+)\n/gm)]
          .filter(([, to]) => to === email)
          .map(([, , found]) => found)
          .find((found) => !seen.has(found)),
      );
      seen.add(token);
      return token;
    },
  };
}

async function fill(storage, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const foyer = await startRelease(storage);
  const notes = {
    names: await writeNames(foyer),
    ...(await writeLogins(foyer)),
    admin: await writeAdminActions(foyer),
  };
  await foyer.stop();
  const all = { recordedAt: Date.now(), appSecret: storage.APP_SECRET, ...notes };
  writeFileSync(join(folder, 'notes.json'), `${JSON.stringify(all, null, 2)}\n`);
  return foyer;
}

async function recordSqlite(folder) {
  const foyer = await fill(await freshStorage(''), folder);
  await foyer.run('backup', join(folder, 'backup.tar.gz'));
}

/** Strips the schema's name and psql's commands from the dump, so any connection can run it. */
async function recordPostgres(folder) {
  const postgres = await startPostgres();
  onCleanUp(postgres.remove);
  const storage = await freshStorage(postgres.url);
  await fill(storage, folder);
  const [schema] = /test_\w+/.exec(storage.DATABASE_URL);
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '-n', schema, postgres.url])
    .toString()
    .replace(/^(--(?!-)|\\|SET |SELECT pg_catalog|CREATE SCHEMA).*$/gm, '')
    .replaceAll(`${schema}.`, '')
    .replace(/^\n/gm, '');
  writeFileSync(join(folder, 'dump.sql'), dump);
  cpSync(join(storage.DATA_DIR, 'files'), join(folder, 'files'), { recursive: true });
}

/** One line for each source file: its path, and then the names that it exports. */
function recordExports(file) {
  const lines = Object.entries(listExports(release)).map((entry) => `${entry.flat().join(' ')}\n`);
  writeFileSync(file, lines.join(''));
}

try {
  await recordSqlite(fixturesOf('sqlite', version));
  await recordPostgres(fixturesOf('postgres', version));
  recordExports(fixturesOf('exports.txt', version));
} finally {
  await cleanUp();
}
