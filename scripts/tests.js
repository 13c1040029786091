import { bin, failure, node, say } from './commands.js';

// React and other packages leave out their test helpers when NODE_ENV is production.
const env = { NODE_ENV: 'test' };

export function jest(projects, args) {
  say(`Running jest: ${projects.join(', ')}`);
  const esm = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
  return node('jest', [...esm, bin('jest'), ...args, '--selectProjects', ...projects], { env });
}

const COVERAGE_THRESHOLD = { global: { branches: 95 } };

/** Each of these options of jest's makes it leave some tests out. `_` holds the path patterns. */
const FILTERS = [
  '_',
  'testPathPatterns',
  'testPathIgnorePatterns',
  'testNamePattern',
  'onlyChanged',
  'onlyFailures',
  'changedSince',
  'lastCommit',
  'shard',
  'watch',
  'watchAll',
];

/** The coverage threshold applies only when all the unit tests run, as a few could not reach it. */
export async function unitTests(args) {
  const { buildArgv } = await import('jest');
  const options = await buildArgv([...args, '--selectProjects=unit']).catch((error) => {
    throw failure(error.message);
  });
  const isPartial = FILTERS.some((name) => [options[name]].flat().some(Boolean));
  const threshold = `--coverageThreshold=${JSON.stringify(COVERAGE_THRESHOLD)}`;
  await jest(['unit'], isPartial || options.coverageThreshold ? args : [threshold, ...args]);
}

export function scenarios(args) {
  say('Running the scenarios');
  const cucumber = ['--import', 'tsx', bin('@cucumber/cucumber', 'cucumber-js')];
  const features = args.some((arg) => arg.includes('.feature')) ? [] : ['__tests__/scenarios'];
  const steps = ['--import', '__tests__/scenarios/**/*.ts'];
  return node('Cucumber', [...cucumber, ...features, ...steps, ...args], { env });
}

/** Any arguments are meant for jest, so the scenarios run only when there are none. */
export async function jestAndScenarios(projects, args) {
  await jest(projects, args);
  if (args.length === 0) await scenarios([]);
}

export function playwright(args) {
  const config = ['--config', '__tests__/browser/playwright.config.ts'];
  return node('Playwright', [bin('@playwright/test', 'playwright'), 'test', ...config, ...args]);
}

export async function withPostgres(runTests) {
  if (process.env.TEST_DATABASE_URL) return runTests();
  say('Starting a throw-away PostgreSQL');
  const { tsImport } = await import('tsx/esm/api');
  const { startPostgres } = await tsImport('../__tests__/support/postgres.ts', import.meta.url);
  const postgres = await startPostgres();
  process.env.TEST_DATABASE_URL = postgres.url;
  await runTests().finally(postgres.remove);
}
