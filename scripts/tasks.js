import { asvsTests } from './asvs/run.js';
import { check } from './checks.js';
import { node, stopWithParent } from './commands.js';
import { dev } from './dev.js';
import { build } from './dist.js';
import { installPackages, installSqlite, isInstalled } from './install.js';
import { jest, jestAndScenarios, playwright, scenarios, unitTests, withPostgres } from './tests.js';

const withPackages = (task) => async (args) => {
  await installPackages({ dev: true });
  await task(args);
};

const installed = (task) =>
  withPackages(async (args) => {
    await installSqlite();
    await task(args);
  });

const built = (task) =>
  installed(async (args) => {
    await build();
    await task(args);
  });

/** Runs the `foyer` command in this process, so that it receives signals and sets the exit code. */
async function foyer(args) {
  await build();
  await installPackages({ dev: false });
  await installSqlite();
  process.argv.splice(2, Infinity, ...args);
  await import('../dist/server/cli.js');
}

/**
 * npm runs this after any install. An install from git runs no other hook, so the build is here.
 */
async function prepare() {
  if (isInstalled({ dev: true })) await build();
}

async function bench(args) {
  await installPackages({ dev: true, folder: 'bench' });
  await node('The benchmark', ['--import', 'tsx', 'bench/run.ts', ...args]);
}

/** The import is dynamic because it needs TypeScript, which a fresh clone has yet to install. */
async function mutation(patterns) {
  const { mutationTest } = await import('./mutation/run.js');
  await mutationTest(patterns);
}

stopWithParent();

export const tasks = {
  foyer,
  prepare,
  dev: installed(dev),
  build: (names) => build({ names, force: true }),
  prepack: () => build(),
  bench: built(bench),
  check: installed(check),
  test: installed((args) => jestAndScenarios(['unit', 'server', 'client'], args)),
  'test:unit': withPackages(unitTests),
  'test:mutation': withPackages(mutation),
  'test:scenarios': installed(scenarios),
  'test:postgres': installed((args) => withPostgres(() => jestAndScenarios(['server'], args))),
  'test:browser': built(playwright),
  'test:faults': built((args) =>
    jest(['faults'], [...args, '--runInBand', '--testTimeout=180000']),
  ),
  'test:asvs': built(asvsTests),
  'test:package': built((args) => jest(['package'], [...args, '--runInBand'])),
};
