import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../../scripts/free-port.js';
import { onCleanUp } from './cleanup.ts';
import { createClient } from './client.ts';
import { overHttp } from './http.ts';
import { settingsOfRun } from './level2.ts';
import { freshStorage, scratchFolder } from './storage.ts';

/** The built command. `npm run test:faults` builds it first. */
export const FOYER = [
  process.execPath,
  fileURLToPath(new URL('../../../dist/server/cli.js', import.meta.url)),
];

const PATIENCE_MS = 90_000;

/** Polls `check` until it returns a truthy value, and returns that value. */
export async function eventually(check, what = String(check)) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(25)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/**
 * Starts a program with only `PATH` and `env` set, by default in an empty folder. It is killed when
 * the test ends.
 */
export function launch([program, ...args], { env = {}, cwd = scratchFolder() } = {}) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  // A program may end without reading its input.
  child.stdin.on('error', () => undefined);
  const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const end = (signal) => (child.kill(signal), ended);
  onCleanUp(() => end('SIGKILL'));

  return {
    child,
    output,
    /** Resolves to `{ code, signal, stdout, stderr }`, as do `stop` and `kill`. */
    ended,
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
    /** Waits for `check`, and fails with the program's output if it ends first. */
    until: (check) =>
      eventually(async () => {
        if (isRunning()) return check();
        const { stdout, stderr } = await ended;
        throw new Error(`${program} ended early:\n${stdout}${stderr}`);
      }, String(check)),
  };
}

/** Runs `foyer` to its end, with `input` on its standard input. */
export function runFoyer(args, { input = '', ...options } = {}) {
  const { child, ended } = launch([...FOYER, ...args], options);
  child.stdin.end(input);
  return ended;
}

/**
 * Runs `foyer serve` on a free port, with fresh storage unless `settings` has a `DATA_DIR`. Pass a
 * server's `env` to start it again, or `{ ...env, PORT: undefined }` for another instance.
 * `wrapper` goes before the command, as in `['prlimit', '--fsize=1000000']`.
 */
export async function startServer(settings = {}, { wrapper = [] } = {}) {
  const storage = settings.DATA_DIR ? {} : await freshStorage();
  const PORT = String(settings.PORT ?? (await freePort()));
  const env = await settingsOfRun({ ...storage, ...settings, PORT });
  const server = launch([...wrapper, ...FOYER, 'serve'], { env });
  await server.until(() => server.output.stdout.includes(' is ready at '));
  const url = `http://127.0.0.1:${env.PORT}`;

  return {
    ...server,
    env,
    url,
    /** The same client as in the other server tests, over real connections. */
    visitor: (options) => createClient(() => overHttp(url), options),
    /** Runs a command on this server's settings. */
    run: (args, input) => runFoyer(args, { env, input }),
    logs: () =>
      server.output.stdout
        .split('\n')
        .filter((line) => line.startsWith('{') && line.endsWith('}'))
        .map((line) => JSON.parse(line)),
  };
}
