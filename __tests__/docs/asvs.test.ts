import { existsSync, readFileSync } from 'node:fs';
import { audit } from '../../scripts/asvs/audit.js';
import { PAGE, readPage } from '../../scripts/asvs/page.js';
import { SETTINGS } from '../../src/server/shared/config/settings.ts';

const read = (path) => readFileSync(path, 'utf8');
const page = readPage();

function titlesIn(file) {
  if (!existsSync(file)) return [];
  const title = file.endsWith('.feature')
    ? /Scenario(?: Outline)?: ()(.+)/g
    : /(?:\btest|\))\(\s*(['"])(.+?)\1,\s+(?:async )?\(/g;
  return [...read(file).matchAll(title)].map((match) => match[2]);
}

test('every test that the page names exists', () => {
  expect(page.tests.length).toBeGreaterThan(60);
  const untitled = page.text.match(/\.\.\/__tests__\/[^\s)]*(?=\))/g) ?? [];
  const missing = page.tests.filter(({ file, title }) => !titlesIn(file).includes(title));
  expect([
    ...untitled.map(
      (link) => `Add the test's title to the link in ${PAGE}, as in (${link} "title")`,
    ),
    ...missing.map(
      ({ file, title }) => `Correct the link in ${PAGE}: ${file} has no test "${title}"`,
    ),
  ]).toEqual([]);
});

test('every requirement has a verdict, and one that is met has a test or a section', () => {
  const { rows } = page;
  expect(rows.length).toBeGreaterThan(80);
  const verdict = /\| (Met\b.*\]\(|\*\*(Not met|Partly met)|Does not apply)/;
  const choices = 'Met (with a link), **Partly met**, **Not met** or Does not apply';
  const undecided = rows.filter((row) => !verdict.test(row)).map((row) => row.split(' ')[1]);
  expect(undecided.map((id) => `Give ${id} in ${PAGE} a verdict: ${choices}`)).toEqual([]);
});

test('the counts are those of the rows', () => {
  const count = (verdict) => page.rows.filter((row) => row.includes(`| ${verdict}`)).length;
  expect(page.text).toContain(
    `Of the ${page.rows.length} rows, ${count('Met')} are met and ${count('Does not apply')} do not apply`,
  );
});

test('the block has only settings that exist, and the page explains each', () => {
  const known = Object.values(SETTINGS).map(({ name }) => name);
  const isSound = (name) => known.includes(name) && page.text.includes(`\`${name}\``);
  expect(Object.keys(page.settings).filter((name) => !isSound(name))).toEqual([]);
});

test('a run fails unless every case of each cited test has passed', () => {
  const cited = { file: 'a.test.ts', title: 'refuses %s (twice)' };
  const run = (title, passed, file = cited.file) => ({ file, title, passed });
  const good = run('refuses this (twice)', true);

  expect(audit([cited], [good, run('another test', false)])).toEqual([]);
  expect(audit([cited], [good, run('refuses that (twice)', false)])).toEqual([
    expect.stringContaining('was skipped or failed'),
  ]);
  expect(audit([cited], [run(good.title, true, 'b.test.ts')])).toEqual([
    expect.stringContaining('did not run'),
  ]);
});
