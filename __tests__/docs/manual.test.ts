import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SETTINGS } from '../../src/server/shared/config/settings.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { isPostsDropped } from '../support/server/sample.ts';

const read = (path) => readFileSync(path, 'utf8');
const pages = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))].filter(
  (path) => path.endsWith('.md'),
);

/** Every match of `pattern` in the manual, as its page followed by the pattern's groups. */
const findAll = (pattern) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(pattern)].map(([, ...found]) => [page, ...found]),
  );

/** Whether a quote is from a file of posts, or is a line for posts in a file that features share. */
const quotesPosts = (path, excerpt) =>
  /\/posts[./]/.test(path) || (!path.includes('/features/') && /\/posts\b/.test(excerpt));

test('names every setting', () => {
  const names = Object.values(SETTINGS).map(({ name }) => `\`${name}\``);
  const missing = names.filter((name) => !read('docs/settings.md').includes(name));
  expect(missing.map((name) => `Add a row for ${name} to docs/settings.md`)).toEqual([]);
});

test('names every path of the API', async () => {
  const { body } = await (await startFoyer()).visitor().get('/openapi.json');
  const missing = Object.entries(body.paths).flatMap(([url, methods]) => {
    const path = url.slice('/api'.length);
    if (read('docs/api.md').includes(` ${path}\``)) return [];
    return Object.keys(methods).map((method) => `\`${method.toUpperCase()} ${path}\``);
  });
  expect(missing.map((route) => `Add a row for ${route} to docs/api.md`)).toEqual([]);
});

test('quotes the code as it is', () => {
  const squeeze = (code) => code.replace(/[\s,]/g, '');
  const quotes = findAll(/```\w+\n(?:\/\/|#) ((?:src|__tests__)\/\S+)\n(.*?)```/gs);
  expect(quotes.length).toBeGreaterThan(10);
  const problems = quotes.flatMap(([page, path, excerpt]) => {
    if (isPostsDropped && quotesPosts(path, excerpt)) return [];
    if (!existsSync(path))
      return [`Correct or delete the quote of ${path} in ${page}: there is no such file`];
    return excerpt
      .split('// ...')
      .filter((part) => !squeeze(read(path)).includes(squeeze(part)))
      .map((part) => `Update this quote in ${page} to match ${path}: ${part.trim()}`);
  });
  expect(problems).toEqual([]);
});

test('links only to files that exist', () => {
  const broken = findAll(/\]\((?!https?:|#)([^)# ]+)/g).filter(
    ([page, to]) => !existsSync(join(dirname(page), to)),
  );
  expect(
    broken.map(
      ([page, to]) => `Correct or delete the link to ${to} in ${page}: there is no such file`,
    ),
  ).toEqual([]);
});
