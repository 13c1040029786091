import { bin, node, say } from './commands.js';

// React and others drop what tests need when NODE_ENV is production.
const env = { NODE_ENV: 'test' };

export function jest(projects, args) {
  say(`Running jest: ${projects.join(', ')}`);
  const esm = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
  return node('jest', [...esm, bin('jest'), ...args, '--selectProjects', ...projects], { env });
}

export function scenarios(args) {
  say('Running the scenarios');
  const cucumber = ['--import', 'tsx', bin('@cucumber/cucumber', 'cucumber-js')];
  const features = args.some((arg) => arg.includes('.feature')) ? [] : ['__tests__/scenarios'];
  const steps = ['--import', '__tests__/scenarios/**/*.ts'];
  return node('Cucumber', [...cucumber, ...features, ...steps, ...args], { env });
}

/** Arguments are jest's, so with any of them the scenarios are left out. */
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
