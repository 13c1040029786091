// A thread that keeps jest loaded. For each mutant id that it is sent, it runs one test file with
// that mutant switched on, and replies with the result.
import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { runCLI } from 'jest';
import { unit } from '../../jest.config.js';

const transformer = fileURLToPath(new URL('transformer.js', import.meta.url));
const [[pattern, [, settings]]] = Object.entries(unit.transform);
const options = {
  _: [workerData.test],
  config: JSON.stringify({
    ...unit,
    rootDir: process.cwd(),
    transform: { [pattern]: [transformer, settings] },
    reporters: [],
  }),
  runTestsByPath: true,
  runInBand: true,
  silent: true,
  watchman: false,
  // This keeps jest from writing snapshots into the working tree.
  ci: true,
};

parentPort.on('message', async (mutantId) => {
  process.env.MUTANT = mutantId;
  const { results } = await runCLI(options, [process.cwd()]);
  parentPort.postMessage({
    passed: results.success,
    message: results.testResults[0]?.failureMessage,
  });
});
