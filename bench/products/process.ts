import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../scripts/free-port.js';
import { onCleanUp, scratchFolder } from '../workspace.ts';

type Settings = Record<string, string | undefined>;

export interface Server {
  origin: string;
  /** Stops the server, and returns its peak resident memory in MB. */
  stop: () => Promise<number>;
}

/** Starts Node in production mode, in an empty folder, without the caller's environment. */
function launch(args: string[], settings: Settings) {
  const cwd = scratchFolder();
  const [logFile, memoryFile] = [join(cwd, 'log'), join(cwd, 'memory')];
  const log = openSync(logFile, 'w');
  const probe = new URL('peak-memory.js', import.meta.url).href;
  const env = { ...settings, NODE_ENV: 'production', PEAK_MEMORY_FILE: memoryFile };
  const child = spawn(process.execPath, ['--import', probe, ...args], {
    cwd,
    env,
    stdio: ['ignore', log, log],
  });
  closeSync(log);

  const exited = once(child, 'exit');
  onCleanUp(() => child.kill('SIGKILL') && exited);
  const failure = () =>
    new Error(`${args[0]} failed:\n${readFileSync(logFile, 'utf8').slice(-2000)}`);
  const finished = async (): Promise<number> => {
    if ((await exited)[0] !== 0) throw failure();
    const peaks = readFileSync(memoryFile, 'utf8').trim().split('\n').map(Number);
    return (peaks.reduce((sum, peak) => sum + peak) * 1024) / 1e6;
  };
  return { child, finished, failure };
}

/** Runs a script until it exits, and returns its peak resident memory in MB. */
export const runToEnd = (args: string[], settings: Settings): Promise<number> =>
  launch(args, settings).finished();

export async function startServer(args: string[], settings: Settings): Promise<Server> {
  const PORT = String(await freePort());
  const origin = `http://127.0.0.1:${PORT}`;
  const { child, finished, failure } = launch(args, { ...settings, PORT, PUBLIC_URL: origin });
  const answers = () =>
    fetch(origin)
      .then((reply) => reply.text())
      .then(
        () => true,
        () => false,
      );

  for (const deadline = Date.now() + 60_000; !(await answers()); await sleep(100)) {
    if (child.exitCode !== null || Date.now() > deadline) throw failure();
  }
  return {
    origin,
    stop: () => {
      child.kill('SIGTERM');
      return finished();
    },
  };
}
