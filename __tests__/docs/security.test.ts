import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');
const PAGE = 'docs/security.md';
const page = read(PAGE);
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name));

test('the rate limits are those of the code', () => {
  const windows = { '15 * MINUTE': '15 minutes', HOUR: 'an hour', DAY: 'a day' };
  const inCode = sourcesIn('src/server/features')
    .flatMap((path) => [...read(path).matchAll(/\blimit\('(.+)', (\d+), (.+)\)/g)])
    .map(([, name, max, window]) => `| \`${name}\` | ${max} in ${windows[window] ?? window} |`);
  const onPage: string[] = page.match(/^\| `.+?` \| \d+ in .+? \|/gm);
  const where = `the rate limits in ${PAGE}`;
  const missing = inCode.filter((row) => !onPage.includes(row));
  const twice = inCode.filter((row, index) => inCode.indexOf(row) !== index);
  const stale = onPage.filter((row) => !inCode.includes(row));
  expect([
    ...missing.map((row) => `Add a row that starts with ${row} to ${where}`),
    ...twice.map((row) => `Rename one of the two limits in the code that are both ${row}`),
    ...stale.map((row) => `Delete the row ${row} from ${where}: the code has no such limit`),
  ]).toEqual([]);
});

test("the SPA's code writes no markup and listens to no other window", () => {
  const unsafe =
    /dangerouslySetInnerHTML|(inner|outer|Adjacent)HTML|document\.write|onmessage|Listener\('message'/;
  const found = sourcesIn('src/client').flatMap((path) => {
    const [use] = unsafe.exec(read(path)) ?? [];
    return use
      ? [`Remove ${use} from ${path}: docs/asvs.md says that the SPA does not use it`]
      : [];
  });
  expect(found).toEqual([]);
});

test("the server's only weak random numbers are for a pause", () => {
  const users = sourcesIn('src/server').filter((path) => read(path).includes('Math.random'));
  expect(users).toEqual(['src/server/shared/rate-limits.ts']);
});
