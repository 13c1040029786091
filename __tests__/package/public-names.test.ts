import { readFileSync } from 'node:fs';
import { listExports } from '../support/exports.ts';
import { isPostsDropped } from '../support/server/sample.ts';

const exported = listExports(process.cwd());

/** Each `[path, names]` becomes "path: name" for every name that the file no longer exports. */
const missingFrom = (promised) =>
  promised.flatMap(([path, names]) =>
    names.filter((name) => !exported[path]?.includes(name)).map((name) => `${path}: ${name}`),
  );

test('every export of release 0.1.0 is still at its path', () => {
  const lines = readFileSync('__tests__/support/upgrade/releases/0.1.0/exports.txt', 'utf8');
  const released = lines
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([path]) => !(isPostsDropped && /\bposts\b/.test(path)))
    .map(([path, ...names]) => [path, names]);
  expect(released.length).toBeGreaterThan(400);
  expect(missingFrom(released)).toEqual([]);
});

test('every name that the manual lists as public is exported', () => {
  const rows = readFileSync('docs/forks.md', 'utf8').matchAll(/^\| `(src\/\S+)` \|(.*)\|$/gm);
  const listed = [...rows].map(([, path, names]) => [path, names.match(/(?<=`)\w+(?=`)/g)]);
  expect(listed.length).toBeGreaterThan(5);
  expect(missingFrom(listed)).toEqual([]);
});
