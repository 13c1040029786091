import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { failure } from './commands.js';

const sourcesMatching = (pattern) =>
  readdirSync('src/client', { recursive: true })
    .map((path) => `src/client/${path.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path))
    .sort();

const withTestsIn = (folder, sources) =>
  sources.map((source) => ({
    source,
    test: `__tests__/${folder}/${basename(source, '.ts')}.test.ts`,
  }));

/** Lists every saga file, each with the path at which its test file belongs. */
export const sagaFiles = () => withTestsIn('sagas', sourcesMatching(/(\.saga|\/rootSaga)\.ts$/));

const reducerFiles = () =>
  withTestsIn('reducers', sourcesMatching(/(\.reducer|\/rootReducer)\.ts$/));

/** Returns a message that names the file to create, or undefined if the test file exists. */
export const describeMissingTest = ({ source, test }) =>
  existsSync(test) ? undefined : `${source} has no tests. Create ${test}.`;

/** A test file is named after its source file, so no two source files may share a name. */
function describeSharedName(file, _index, files) {
  const first = files.find(({ test }) => test === file.test);
  return (
    first !== file && `${file.source} and ${first.source} would share ${file.test}. Rename one.`
  );
}

/** Rejects unless every reducer and saga file has a test file of its own. */
export async function checkTestFiles() {
  const files = [...reducerFiles(), ...sagaFiles()];
  const problems = [...files.map(describeMissingTest), ...files.map(describeSharedName)].filter(
    Boolean,
  );
  for (const problem of problems) console.log(problem);
  if (problems.length > 0) throw failure('Some test files are missing.');
}
