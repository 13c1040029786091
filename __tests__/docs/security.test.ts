import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');
const page = read('docs/security.md');
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => read(join(folder, name)));

function titlesIn(file) {
  const title = file.endsWith('.feature')
    ? /Scenario(?: Outline)?: ()(.+)/g
    : /(?:\btest|\))\(\s*(['"])(.+?)\1,\s+(?:async )?\(/g;
  return [...read(join('__tests__', file)).matchAll(title)].map((match) => match[2]);
}

const testsIn = (text) => [...text.matchAll(/\]\(\.\.\/__tests__\/(\S+) "([^"]+)"\)/g)];

test('every test that the page names exists', () => {
  const named = testsIn(page);
  expect(named.length).toBeGreaterThan(60);
  expect(named).toHaveLength(page.split('../__tests__/').length - 1);
  const missing = named.filter(([, file, title]) => !titlesIn(file).includes(title));
  expect(missing.map(([link]) => link)).toEqual([]);
});

test('every requirement has a verdict, and one that is met has a test or a section', () => {
  const rows = page.split('\n').filter((line) => /^\| \d\.\d\.\d/.test(line));
  expect(rows.length).toBeGreaterThan(80);
  for (const row of rows) {
    expect(row).toMatch(/\| (Met\b.*\]\(|\*\*(Not met|Partly met)|Does not apply)/);
  }
});

test('the rate limits are those of the code', () => {
  const windows = { '15 * MINUTE': '15 minutes', HOUR: 'an hour', DAY: 'a day' };
  const inCode = sourcesIn('src/server/features')
    .flatMap((source) => [...source.matchAll(/\blimit\('(.+)', (\d+), (.+)\)/g)])
    .map(([, name, max, window]) => `${name}: ${max} in ${windows[window]}`);
  const onPage = [...page.matchAll(/^\| `(.+?)` \| (\d+ in .+?) \|/gm)];
  expect(onPage.map(([, name, allowance]) => `${name}: ${allowance}`).sort()).toEqual(
    inCode.sort(),
  );
});

test("the SPA's code writes no markup and listens to no other window", () => {
  const unsafe =
    /dangerouslySetInnerHTML|(inner|outer|Adjacent)HTML|document\.write|onmessage|Listener\('message'/;
  expect(sourcesIn('src/client').filter((source) => unsafe.test(source))).toEqual([]);
});
