import { appendFileSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { freshClone, run } from './newcomer.ts';

const TIME = 180_000;

/** Runs an npm script in a clone to whose files these texts are appended. It never rejects. */
function runWith(additions, ...script) {
  const clone = freshClone();
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'), 'junction');
  for (const [path, text] of Object.entries<string>(additions)) {
    mkdirSync(dirname(join(clone, path)), { recursive: true });
    appendFileSync(join(clone, path), text);
  }
  return run(clone, ['npm', 'run', '--silent', ...script]).then(
    (output) => ({ code: 0, ...output }),
    (error) => error,
  );
}

test(
  'the types check covers the tooling but not the tests, and needs no packages of the benchmark',
  async () => {
    const checked = ['bench/bad.ts', 'scripts/bad.ts', 'webpack.config.dev.ts'];
    const mistake = "export const wrong: number = 'one';\n";
    const files = [...checked, '__tests__/server/bad.test.ts'].map((path) => [path, mistake]);
    const { code, stdout } = await runWith(Object.fromEntries(files), 'check', 'types');
    expect(code).toBe(1);
    expect(stdout.match(/^[^\s(]+(?=.*error TS)/gm)).toEqual(checked);
  },
  TIME,
);

test(
  'the docs check can fail',
  async () => {
    const { code, stderr } = await runWith({ 'README.md': '[More](lost.md)\n' }, 'check', 'docs');
    expect(code).toBe(1);
    expect(stderr).toContain('the link to lost.md in README.md');
  },
  TIME,
);

test('the test-files check names each file to create', async () => {
  const sources = {
    'src/client/sample.reducer.ts': '',
    'src/client/sample.saga.ts': '',
    'src/client/auth.saga.ts': '',
  };
  const { code, stdout } = await runWith(sources, 'check', 'test-files');
  expect(code).toBe(1);
  expect(stdout).toContain('Create __tests__/reducers/sample.reducer.test.ts.');
  expect(stdout).toContain('Create __tests__/sagas/sample.saga.test.ts.');
  expect(stdout).toContain('would share __tests__/sagas/auth.saga.test.ts.');
});

test(
  'the unit tests fail when a whole run covers too few branches, but not when one file does',
  async () => {
    const untested = {
      'src/client/sample.reducer.ts': `export const pick = (n) => [${'n ? 1 : 2,'.repeat(200)}];`,
    };
    const whole = await runWith(untested, 'test:unit', '--', '--coverage');
    expect(whole.code).toBe(1);
    expect(whole.stdout).toContain('sample.reducer.ts');
    expect(whole.stderr).toMatch(/threshold.*95%/);
    const part = await runWith(untested, 'test:unit', '--', '--coverage', 'request.reducer');
    expect(part.code).toBe(0);
  },
  TIME,
);

describe('the mutation test', () => {
  const SAGA = 'src/client/sample.saga.ts';
  const TEST = '__tests__/sagas/sample.saga.test.ts';
  // Without `items.pop()`, the loop never ends.
  const saga = `import { all, put, select } from 'typed-redux-saga';
    export function* drain(items) {
      while (items.length > 0) items.pop();
      yield* all([put({ type: 'A' }), put({ type: 'B' })]);
      yield* put({ type: 'C', state: yield* select() });
    }`;
  const expecting = (types) => `import { runSaga } from 'redux-saga';
    import { drain } from '../../${SAGA}';
    test('drains', async () => {
      const seen = [];
      const store = { dispatch: ({ type }) => seen.push(type), getState: () => ({}) };
      await runSaga(store, drain, [1]).toPromise();
      expect(seen).toEqual(expect.arrayContaining(${JSON.stringify(types)}));
    });`;

  test.each([
    ['passes when every mutant is noticed', ['A', 'B', 'C'], 0, /^5 of 5 mutants were noticed/],
    ['names a survivor', ['A', 'C'], 1, /^Survived: \S+sample.saga.ts:4 put\(.*'B'.*\n4 of 5/],
    ['refuses tests that fail already', ['D'], 1, /fail with no mutation/],
    ['names a missing test file', undefined, 1, `Create ${TEST}.`],
  ])(
    '%s',
    async (_, types, exitCode, report) => {
      const files = { [SAGA]: saga, ...(types && { [TEST]: expecting(types) }) };
      const { code, stdout } = await runWith(files, 'test:mutation', 'sample.saga');
      expect(stdout).toMatch(report);
      expect(code).toBe(exitCode);
    },
    TIME,
  );
});
