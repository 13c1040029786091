import { bin, failure, node, say } from './commands.js';
import { jest } from './tests.js';
import { checkTestFiles } from './unit-files.js';

const tool = (packageName, command, ...args) => node(command, [bin(packageName, command), ...args]);

const CHECKS = {
  format: () => tool('prettier', 'prettier', '--check', '--cache', '--log-level=warn', '.'),
  types: () => tool('typescript', 'tsc'),
  lint: () => tool('eslint', 'eslint', '--max-warnings=0'),
  imports: () => node('The import rules', ['.ci/imports.js']),
  unused: () => tool('knip', 'knip'),
  'test-files': checkTestFiles,
  docs: () => jest(['docs'], []),
};

/** Runs the named checks, or all. It goes on after a failure, so that one run shows everything. */
export async function check(names) {
  const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
  if (unknown) throw failure(`"${unknown}" is not one of: ${Object.keys(CHECKS).join(', ')}.`);
  const failed = [];
  for (const name of names.length > 0 ? names : Object.keys(CHECKS)) {
    say(`Checking ${name}`);
    await CHECKS[name]().catch((error) => {
      if (error.stopped) throw error;
      failed.push(name);
    });
  }
  if (failed.length > 0) throw failure(`These checks failed: ${failed.join(', ')}.`);
}
