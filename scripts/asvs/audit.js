// Compares the results of a run with the tests that docs/asvs.md cites.
import { nameOf, PAGE } from './page.js';

/** Matches a test's name after those of its groups, with any value for a table's `%s`, `%i` or `%j`. */
export const patternOf = ({ title }) =>
  `(^| )${title.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/%[sij]/g, '.+')}$`;

function problemsOf(test, results) {
  const pattern = new RegExp(`^${patternOf(test)}`);
  const runs = results.filter(({ file, title }) => file === test.file && pattern.test(title));
  if (runs.length === 0) return [`${PAGE} cites ${nameOf(test)}, which did not run.`];
  return runs.filter(({ passed }) => !passed).map((run) => `${nameOf(run)} was skipped or failed.`);
}

/** `results` has `{ file, title, passed }` for each test that a runner reported. */
export const audit = (tests, results) => tests.flatMap((test) => problemsOf(test, results));
