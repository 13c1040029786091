import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { simpleParser } from 'mailparser';
import { freePort } from '../../../scripts/free-port.js';
import { cleanUp } from '../../support/server/cleanup.ts';
import { startServer } from '../../support/server/process.ts';

export const ROOT = resolve(import.meta.dirname, '../../..');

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
  const given = Object.entries(settings).map(([name, value]) => [
    name,
    value.replaceAll('{port}', port),
  ]);
  let server = await startServer({ RATE_LIMITS: 'off', ...Object.fromEntries(given), PORT: port });
  const { env } = server;
  const dataDir = env.DATA_DIR;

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

    /** The link that a start with no users prints. */
    setupLink: () => server.until(() => /(\S+\/setup#token=\S+)\n/.exec(server.output.stdout)?.[1]),

    /** Runs the `foyer` command on this server's data, and gives its exit code. */
    command: async (...args) => (await server.run(args)).code,

    /** `changes` hold until the next restart. */
    async restart(changes = {}) {
      await server.stop();
      server = await startServer({ ...env, ...changes });
    },

    close: cleanUp,
  };
}
