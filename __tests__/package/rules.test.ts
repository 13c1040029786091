import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import importRules from '../../.ci/import-rules.js';

const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  '.eslintrc',
  'eslint.config.mjs',
];
const VALUE = 'export const value = 1;\n';
const uses = (source) => `export { value } from '${source}';\n`;

/** Runs one of the project's checks, with its real settings, on a tree of just these files. */
function check(name, files) {
  const folder = mkdtempSync(join(tmpdir(), 'foyer-rules-'));
  for (const path of [...SETTINGS, '.ci', 'scripts'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const args = ['scripts/run.js', 'check', name];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  return { status, output: stdout + stderr };
}

describe('the import rules', () => {
  const breaches = [
    ['no-cycles', 'src/client/features/a/one.ts', '../b/two.ts'],
    ['manifests-stay-light', 'src/server/features/a/a.manifest.ts', './a.routes.ts'],
    ['manifests-stay-light', 'src/server/features/a/a.tables.ts', 'kysely'],
    ['limits-are-plain-values', 'src/contract/a.limits.ts', './auth.ts'],
    ['imports-resolve', 'src/server/lost.ts', './nowhere.ts'],
    ['sides-share-only-the-contract', 'src/client/app/spy.ts', '../../server/app.ts'],
    ['contract-stands-alone', 'src/contract/spy.ts', '../server/app.ts'],
    ['client-takes-only-types-and-limits', 'src/client/app/heavy.ts', '../../contract/auth.ts'],
    ['features-do-not-import-the-app', 'src/server/features/a/up.ts', '../../app.ts'],
    ['shared-does-not-import-features', 'src/client/shared/up.ts', '../features/a/a.api.ts'],
    ['components-see-no-store-or-api', 'src/client/features/a/components/A.tsx', 'react-redux'],
    ['components-see-no-store-or-api', 'src/client/features/a/components/B.tsx', '../a.api.ts'],
    ['containers-do-not-call-the-api', 'src/client/features/a/containers/A.tsx', '../a.api.ts'],
    ['routes-hold-no-sql', 'src/server/features/a/a.routes.ts', 'kysely'],
    ['routes-hold-no-sql', 'src/server/features/a/b.routes.ts', '../../db/schema.ts'],
    ['redux-form-through-one-module', 'src/client/features/a/form.ts', 'redux-form'],
    ['server-needs-no-dev-packages', 'src/server/page.ts', 'redux'],
  ];
  let result;

  beforeAll(() => {
    result = check('imports', {
      'src/server/app.ts': VALUE,
      'src/server/db/schema.ts': VALUE,
      'src/contract/auth.ts': VALUE,
      'src/client/features/a/a.api.ts': VALUE,
      'src/client/features/b/two.ts': uses('../a/one.ts'),
      ...Object.fromEntries(breaches.map(([, file, source]) => [file, uses(source)])),
    });
  });

  test.each(breaches)('%s refuses %s', (rule, file) => {
    expect(result.status).toBe(1);
    expect(result.output).toContain(`${rule}: ${file}`);
  });

  test('each has a case here', () => {
    const names = ['no-cycles', ...importRules.forbidden.map(({ name }) => name)];
    expect(new Set(breaches.map(([rule]) => rule))).toEqual(new Set(names));
  });
});

test('a cycle of files is refused even if it passes through a dynamic import', () => {
  const { status, output } = check('imports', {
    'src/client/features/a/one.ts': "export const value = () => import('./two.ts');\n",
    'src/client/features/a/two.ts': uses('./one.ts'),
  });
  expect(status).toBe(1);
  expect(output).toContain('no-cycles: src/client/features/a/one.ts');
});

describe.each(['client', 'server'])('the folders of %s features', (side) => {
  const at = (path) => `src/${side}/features/${path}`;
  // No file here is in a cycle, and no sub-folder is.
  const chain = {
    [at('a/containers/one.ts')]: uses('../../b/value.ts'),
    [at('a/value.ts')]: VALUE,
    [at('b/value.ts')]: VALUE,
    [at('b/deep/two.ts')]: "export const load = () => import('../../c/value.ts');\n",
    [at('c/value.ts')]: uses('../../../contract/c.limits.ts'),
    'src/contract/c.limits.ts': VALUE,
  };

  test('may import each other in one direction', () => {
    expect(check('imports', chain).status).toBe(0);
  });

  test('may form no cycle, even an indirect one through a type', () => {
    const { status, output } = check('imports', {
      ...chain,
      [at('c/three.ts')]: "export type { value } from '../a/value.ts';\n",
    });
    expect(status).toBe(1);
    expect(output).toContain(`no-feature-cycles: ${['a', 'b', 'c', 'a'].map(at).join(' → ')}`);
    expect(output).toContain(`${at('a/containers/one.ts')} → ${at('b/value.ts')}`);
    expect(output).toContain(`${at('b/deep/two.ts')} → ${at('c/value.ts')}`);
    expect(output).toContain(`${at('c/three.ts')} → ${at('a/value.ts')}`);
  });
});

test('lint refuses what the project does without', () => {
  // This component breaks each rule on purpose.
  const { status, output } = check('lint', {
    'src/client/components/Bad.tsx': `
      import { useState } from 'react';
      export function Bad(props: any) {
        if (props) useState(props as unknown as number);
        fetch('/');
      }`,
  });
  expect(status).toBe(1);
  for (const rule of [
    'no-explicit-any',
    'explicit-function-return-type',
    'no-floating-promises',
    'rules-of-hooks',
    'no-restricted-syntax',
    'no-restricted-globals',
  ]) {
    expect(output).toContain(rule);
  }
}, 120_000);

test.each([
  ['format', 'export const value   = 1', 'src/bad.ts'],
  ['types', "export const value: number = 'one';", 'TS2322'],
  ['unused', VALUE, 'src/bad.ts'],
])(
  'the %s check can fail',
  (name, text, complaint) => {
    const { status, output } = check(name, { 'src/bad.ts': text });
    expect(status).toBe(1);
    expect(output).toContain(complaint);
  },
  120_000,
);
