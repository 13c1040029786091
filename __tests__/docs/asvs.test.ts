import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');
const PAGE = 'docs/asvs.md';
const page = read(PAGE);

function titlesIn(file) {
  if (!existsSync(join('__tests__', file))) return [];
  const title = file.endsWith('.feature')
    ? /Scenario(?: Outline)?: ()(.+)/g
    : /(?:\btest|\))\(\s*(['"])(.+?)\1,\s+(?:async )?\(/g;
  return [...read(join('__tests__', file)).matchAll(title)].map((match) => match[2]);
}

const testsIn = (text) => [...text.matchAll(/\]\(\.\.\/__tests__\/(\S+) "([^"]+)"\)/g)];

test('every test that the page names exists', () => {
  const named = testsIn(page);
  expect(named.length).toBeGreaterThan(60);
  const untitled = named
    .reduce((rest, [link]) => rest.replace(link, ''), page)
    .match(/\.\.\/__tests__\/[^\s)]*/g);
  const missing = named.filter(([, file, title]) => !titlesIn(file).includes(title));
  expect([
    ...(untitled ?? []).map(
      (link) => `Add the test's title to the link in ${PAGE}, as in (${link} "title")`,
    ),
    ...missing.map(
      ([, file, title]) => `Correct the link in ${PAGE}: __tests__/${file} has no test "${title}"`,
    ),
  ]).toEqual([]);
});

test('every requirement has a verdict, and one that is met has a test or a section', () => {
  const rows = page.split('\n').filter((line) => /^\| \d+\.\d\.\d/.test(line));
  expect(rows.length).toBeGreaterThan(80);
  const verdict = /\| (Met\b.*\]\(|\*\*(Not met|Partly met)|Does not apply)/;
  const choices = 'Met (with a link), **Partly met**, **Not met** or Does not apply';
  const undecided = rows.filter((row) => !verdict.test(row)).map((row) => row.split(' ')[1]);
  expect(undecided.map((id) => `Give ${id} in ${PAGE} a verdict: ${choices}`)).toEqual([]);
});
