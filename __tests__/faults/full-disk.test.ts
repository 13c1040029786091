import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../scripts/free-port.js';
import { MEGABYTE } from '../../src/server/shared/config/config.ts';
import { MINUTE } from '../../src/server/shared/time.ts';
import { printCounts } from '../support/faults/counts.ts';
import { signUp } from '../support/faults/databases.ts';
import { createAccount, upload } from '../support/server/accounts.ts';
import { createClient, signUpForm } from '../support/server/client.ts';
import { overHttp } from '../support/server/http.ts';
import { eventually, FOYER, launch, startServer } from '../support/server/process.ts';
import { scratchFolder } from '../support/server/storage.ts';

const DISK_MB = 8;

/** Runs a command that sees a small, empty disk at `folder`, and keeps its output there. */
const onSmallDisk = (folder) => [
  ...['unshare', '--user', '--map-root-user', '--mount', 'sh', '-c'],
  `mount -t tmpfs -o size=${DISK_MB}m tmpfs "$0" && exec "$@" >"$0/log"`,
  folder,
];

const [program, ...args] = onSmallDisk(tmpdir());
const probe = spawnSync(program, [...args, 'true'], { encoding: 'utf8' });
if (probe.status !== 0) {
  const reason = probe.error?.message ?? probe.stderr.trim();
  process.stdout.write(`A full disk: SKIPPED, as it needs Linux's user namespaces (${reason})\n`);
}

async function startOnSmallDisk(settings) {
  const env = { DATA_DIR: scratchFolder(), PORT: await freePort(), ...settings };
  const server = launch([...onSmallDisk(env.DATA_DIR), ...FOYER, 'serve'], { env });
  const visitor = () => createClient(() => overHttp(`http://127.0.0.1:${env.PORT}`));
  await server.until(() =>
    visitor()
      .get('/health')
      .catch(() => false),
  );
  const disk = (name) => join(`/proc/${server.child.pid}/root`, env.DATA_DIR, name);
  return { ...server, visitor, disk };
}

function expectStorageFull({ status, body, headers }) {
  expect([status, body.type, headers['retry-after']]).toEqual([503, 'storage_full', '2']);
}

(probe.status === 0 ? test : test.skip).each(['json', 'pretty'])(
  'on a full disk, with %s logs on it, reads go on and writes get 503 until there is room',
  async (LOG_FORMAT) => {
    const { disk, ...server } = await startOnSmallDisk({ LOG_FORMAT, LOG_LEVEL: 'debug' });
    const ada = await signUp(server, 'ada');
    const account = await createAccount(ada);
    const { id } = (await upload(ada, account, 'Kept')).body;
    const write = () => ada.post('/accounts', { name: 'Another' });

    expectStorageFull(await upload(ada, account, randomBytes(DISK_MB * MEGABYTE)));
    expect(readdirSync(disk('files'))).toEqual([id]);

    expect(() => writeFileSync(disk('filler'), Buffer.alloc(DISK_MB * MEGABYTE))).toThrow('ENOSPC');
    const refused = [await write(), await upload(ada, account)];
    refused.push(await server.visitor().post('/register', signUpForm('bob')));
    refused.push(await server.visitor().logIn('ada'));
    refused.forEach(expectStorageFull);
    const paths = ['/health', `/profile/${ada.id}`, '/accounts', `${account}/files/${id}/content`];
    const reads = Array(25).fill(paths).flat();
    for (const path of reads) expect((await ada.get(path)).status).toBe(200);
    await ada.get('/health', { 'x-request-id': 'while-full' });
    expect((await ada.refresh()).status).toBe(200);

    rmSync(disk('filler'));
    expect((await write()).status).toBe(201);
    expect((await ada.get('/accounts')).body).toHaveLength(2);
    await signUp(server, 'bob');
    await ada.get('/health', { 'x-request-id': 'with-room' });
    await eventually(() => readFileSync(disk('log'), 'utf8').includes('with-room'));
    expect(readFileSync(disk('log'), 'utf8')).not.toContain('while-full');
    expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
    printCounts(`A full disk, ${LOG_FORMAT} logs`, {
      'writes refused with 503': refused.length,
      'reads served': reads.length,
    });
  },
  2 * MINUTE,
);

test('a reader of the log that goes away does not take the server with it', async () => {
  const server = await startServer({ LOG_LEVEL: 'debug' });
  server.child.stdout.destroy();
  const ada = await signUp(server, 'ada');
  expect((await ada.profile()).status).toBe(200);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
});
