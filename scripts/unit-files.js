import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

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
