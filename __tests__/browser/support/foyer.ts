import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { simpleParser } from 'mailparser';
import { freePort } from '../../../scripts/free-port.js';

export const ROOT = resolve(import.meta.dirname, '../../..');
const CLI = join(ROOT, 'dist/server/cli.js');

async function serve(options) {
  const child = spawn(process.execPath, [CLI, 'serve'], options);
  const exited = once(child, 'exit');
  let output = '';
  await new Promise((ready, failed) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => (output += text).includes('is ready at') && ready());
    void exited.then(() => failed(new Error(`The server stopped:\n${output}`)));
  });
  return () => child.kill() && exited;
}

export async function readOutbox(dataDir) {
  const outbox = join(dataDir, 'outbox');
  const names = (await readdir(outbox).catch(() => [])).filter((name) => name.endsWith('.eml'));
  return Promise.all(
    names.sort().map(async (name) => simpleParser(await readFile(join(outbox, name)))),
  );
}

/**
 * Starts the production build on a free port, with a scratch `DATA_DIR` and these settings.
 * `{port}` in a value stands for the port.
 */
export async function startFoyer(settings = {}) {
  const port = String(await freePort());
  const dataDir = await mkdtemp(join(tmpdir(), 'foyer-browser-'));
  const env = { PATH: process.env.PATH, PORT: port, DATA_DIR: dataDir, RATE_LIMITS: 'off' };
  for (const [name, value] of Object.entries(settings))
    env[name] = value.replaceAll('{port}', port);
  const options = { env, cwd: dataDir };
  let stop = await serve(options);

  return {
    url: env.PUBLIC_URL?.replace(/\/$/, '') ?? `http://localhost:${port}`,
    port,
    dataDir,

    /** The newest link to `path` that was mailed to `address`. It waits for the mail. */
    async mailedLink(address, path) {
      const find = async () =>
        (await readOutbox(dataDir))
          .filter((mail) => mail.to.text.includes(address))
          .flatMap((mail) => mail.text.match(/https?:\/\/\S+/g) ?? [])
          .findLast((link) => new URL(link).pathname.endsWith(path));
      await expect
        .poll(find, { message: `a mail to ${address} with a link to ${path}` })
        .toBeTruthy();
      return find();
    },

    /** Runs the `foyer` command on this server's data, and gives its exit code. */
    async command(...args) {
      const child = spawn(process.execPath, [CLI, ...args], { ...options, stdio: 'ignore' });
      return (await once(child, 'exit'))[0];
    },

    async restart() {
      await stop();
      stop = await serve(options);
    },

    async close() {
      await stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
