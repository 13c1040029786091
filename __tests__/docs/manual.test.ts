import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SETTINGS } from '../../src/server/shared/config/settings.ts';
import { startFoyer } from '../support/server/foyer.ts';

const read = (path) => readFileSync(path, 'utf8');
const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))].filter(
  (path) => path.endsWith('.md'),
);

test('names every setting', () => {
  const names = Object.values(SETTINGS).map(({ name }) => name);
  expect(names.filter((name) => !read('docs/settings.md').includes(`\`${name}\``))).toEqual([]);
});

test('names every path of the API', async () => {
  const { body } = await (await startFoyer()).visitor().get('/openapi.json');
  const paths = Object.keys(body.paths).map((path) => path.slice('/api'.length));
  expect(paths.filter((path) => !read('docs/api.md').includes(` ${path}\``))).toEqual([]);
});

test('quotes the code as it is', () => {
  const squeeze = (code) => code.replace(/[\s,]/g, '');
  const excerpts = pages.flatMap((page) => [
    ...read(page).matchAll(/```\w+\n(?:\/\/|#) ((?:src|__tests__)\/\S+)\n(.*?)```/gs),
  ]);
  expect(excerpts.length).toBeGreaterThan(10);
  for (const [, path, excerpt] of excerpts) {
    for (const part of excerpt.split('// ...'))
      expect(squeeze(read(path))).toContain(squeeze(part));
  }
});

test('links only to files that exist', () => {
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)# ]+)/g)].map(([, to]) =>
      join(dirname(page), to),
    ),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
