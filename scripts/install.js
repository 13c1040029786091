import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { failure, npm, readJson, say } from './commands.js';

/** Whether `node_modules` holds the locked version of every package that is needed. */
export function isInstalled({ dev, folder = '.' }) {
  const record = `${folder}/node_modules/.package-lock.json`;
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(`${folder}/package-lock.json`).packages)
    .filter(([path, locked]) => path && !locked.optional)
    .filter(([, locked]) => dev || !(locked.dev || locked.devOptional))
    .every(([path, locked]) => installed[path]?.version === locked.version);
}

/**
 * Installs without running install scripts. Only SQLite needs one (see `installSqlite`), and
 * Foyer's own `prepare` script would call this function again.
 */
export async function installPackages({ dev, folder = '.' }) {
  if (isInstalled({ dev, folder })) return;
  say('Installing packages');
  const flags = ['--include=dev', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund'];
  await npm(['install', '--prefix', folder, ...flags]);
}

const sqliteLoads = () =>
  spawnSync(process.execPath, ['-e', 'require("better-sqlite3")(":memory:")']).status === 0;

/**
 * Builds SQLite's native module, which is missing after an install and stale after a change of
 * Node.
 */
export async function installSqlite() {
  if (sqliteLoads()) return;
  say('Setting up SQLite (where no prebuilt binary fits, compiling it takes a few minutes)');
  await npm(['rebuild', 'better-sqlite3']);
  if (sqliteLoads()) return;
  throw failure(
    'SQLite does not load. Run "npm rebuild better-sqlite3 --ignore-scripts=false" to see why.',
  );
}
