// Runs the tests that docs/asvs.md cites, with that page's settings as those of every server.
import { mkdirSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { failure, readJson, say } from '../commands.js';
import { jest, playwright, scenarios } from '../tests.js';
import { audit, patternOf } from './audit.js';
import { PAGE, readPage } from './page.js';

const FOLDER = resolve('.cache/asvs');
const REPORT = `${FOLDER}/report.json`;

const folderOf = ({ file }) => file.split('/')[1];
const filesOf = (tests) => [...new Set(tests.map(({ file }) => file))];
const titlesOf = (tests) => tests.map(patternOf).join('|');

async function runJest(tests) {
  const args = [...filesOf(tests), '-t', titlesOf(tests), '--json', `--outputFile=${REPORT}`];
  await jest([...new Set(tests.map(folderOf))], args);
  return readJson(REPORT).testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ title, status }) => ({
      file: relative('.', name),
      title,
      passed: status === 'passed',
    })),
  );
}

async function runScenarios(tests) {
  await scenarios([...filesOf(tests), '--name', titlesOf(tests), '--format', `json:${REPORT}`]);
  return readJson(REPORT).flatMap(({ uri, elements }) =>
    elements.map(({ name, steps }) => ({
      file: uri,
      title: name,
      passed: steps.every(({ result }) => result.status === 'passed'),
    })),
  );
}

async function runBrowser(tests) {
  process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = REPORT;
  await playwright([...filesOf(tests), '--grep', titlesOf(tests), '--reporter=list,json']);
  const specsIn = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsIn)];
  return specsIn(readJson(REPORT)).map(({ file, title, tests: runs }) => ({
    file: `__tests__/browser/${file}`,
    title,
    passed: runs.every(({ status }) => status === 'expected'),
  }));
}

const runnerOf = (test) =>
  ({ scenarios: runScenarios, browser: runBrowser })[folderOf(test)] ?? runJest;

/** With `patterns`, only the cited tests whose path has one of them run. */
export async function asvsTests(patterns) {
  const page = readPage();
  const isWanted = ({ file }) => patterns.some((pattern) => file.includes(pattern));
  const tests = patterns.length > 0 ? page.tests.filter(isWanted) : page.tests;
  if (tests.length === 0) throw failure(`${PAGE} cites no such test.`);

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  // Read by __tests__/support/server/level2.ts.
  process.env.TEST_ASVS = 'on';

  const results = [];
  for (const run of new Set(tests.map(runnerOf))) {
    results.push(...(await run(tests.filter((test) => runnerOf(test) === run))));
  }
  const problems = audit(tests, results);
  if (problems.length > 0) throw failure(problems.join('\n'));
  say(`The ${tests.length} tests that ${PAGE} cites passed under its settings.`);
}
