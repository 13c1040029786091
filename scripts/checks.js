import { bin, failure, node, say } from './commands.js';

const CHECKS = {
  format: () => [bin('prettier'), '--check', '--cache', '--log-level=warn', '.'],
  types: () => [bin('typescript', 'tsc')],
  lint: () => [bin('eslint'), '--max-warnings=0'],
  imports: () => [bin('dependency-cruiser', 'depcruise'), '--config', '.ci/import-rules.js', 'src'],
  unused: () => [bin('knip')],
};

/** Runs the named checks, or all. It goes on after a failure, so that one run shows everything. */
export async function check(names) {
  const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
  if (unknown) throw failure(`"${unknown}" is not one of: ${Object.keys(CHECKS).join(', ')}.`);
  const failed = [];
  for (const name of names.length > 0 ? names : Object.keys(CHECKS)) {
    say(`Checking ${name}`);
    await node(`Checking ${name}`, CHECKS[name]()).catch((error) => {
      if (error.stopped) throw error;
      failed.push(name);
    });
  }
  if (failed.length > 0) throw failure(`These checks failed: ${failed.join(', ')}.`);
}
