import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { failure, say } from '../commands.js';
import { describeMissingTest, sagaFiles } from '../unit-files.js';
import { findMutants } from './mutants.js';

const NO_MUTANT = '';
const UNMUTATED_TIME_LIMIT_MS = 120_000;

/** Runs a test file again and again in a thread, which can be stopped even in an endless loop. */
function createTestRunner(test) {
  let worker;
  async function stop() {
    await worker?.terminate();
    worker = undefined;
  }
  async function run(mutantId, timeLimitMs) {
    worker ??= new Worker(new URL('worker.js', import.meta.url), {
      workerData: { test },
      env: { ...process.env, NODE_ENV: 'test' },
    });
    worker.postMessage(mutantId);
    try {
      const [result] = await once(worker, 'message', { signal: AbortSignal.timeout(timeLimitMs) });
      return result;
    } catch (error) {
      await stop();
      const timedOut = error.name === 'AbortError';
      return { passed: false, timedOut, message: timedOut ? 'They did not end.' : error.stack };
    }
  }
  return { run, stop };
}

/** Returns the result of each of the saga's mutants, or a `problem` if they cannot be tried. */
async function mutateSaga({ source, test }) {
  const problem = describeMissingTest({ source, test });
  if (problem) return { problem };
  const runner = createTestRunner(test);
  try {
    const started = Date.now();
    const { passed, message } = await runner.run(NO_MUTANT, UNMUTATED_TIME_LIMIT_MS);
    if (!passed) return { problem: `The tests in ${test} fail with no mutation.\n${message}` };
    // That run included starting jest, so this limit leaves room for a restart and a busy machine.
    const timeLimitMs = 3000 + 2 * (Date.now() - started);
    const results = [];
    for (const mutant of findMutants(source, readFileSync(source, 'utf8'))) {
      results.push({ source, ...mutant, ...(await runner.run(mutant.id, timeLimitMs)) });
    }
    return { results };
  } finally {
    await runner.stop();
  }
}

/**
 * Mutates the sagas whose path, or whose test's path, matches a pattern. With no pattern, it
 * mutates all.
 */
export async function mutationTest(patterns) {
  const wanted = new RegExp(patterns.join('|'), 'i');
  const queue = sagaFiles().filter(({ source, test }) => wanted.test(source) || wanted.test(test));
  if (queue.length === 0) throw failure(`No saga file matches "${patterns.join(' ')}".`);

  const outcomes = [];
  async function workThroughQueue() {
    while (queue.length > 0) {
      const saga = queue.shift();
      say(`Mutating ${saga.source}`);
      outcomes.push(await mutateSaga(saga));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, workThroughQueue));

  const problems = outcomes.flatMap(({ problem }) => problem ?? []);
  const results = outcomes.flatMap(({ results }) => results ?? []);
  const survivors = results.filter(({ passed }) => passed);
  const timeouts = results.filter(({ timedOut }) => timedOut);
  for (const problem of problems) console.log(problem);
  for (const { source, line, text } of survivors)
    console.log(`Survived: ${source}:${line} ${text}`);
  console.log(
    `${results.length - survivors.length} of ${results.length} mutants were noticed ` +
      `(${timeouts.length} by the time limit), and ${survivors.length} survived.`,
  );
  if (problems.length + survivors.length > 0) throw failure('The mutation test failed.');
}
