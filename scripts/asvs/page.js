// Reads docs/asvs.md, which is the only list of the level 2 settings and of the tests for them.
import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

export const PAGE = 'docs/asvs.md';

const CITATION = /\]\(\.\.\/(__tests__\/\S+) "([^"]+)"\)/g;

const citationsIn = (text) =>
  [...text.matchAll(CITATION)].map(([, file, title]) => ({ file, title }));

export const nameOf = ({ file, title }) => `${file} "${title}"`;

/** `settings` is the page's first block, and `tests` are those that a requirement's row cites. */
export function readPage() {
  const text = readFileSync(new URL(`../../${PAGE}`, import.meta.url), 'utf8');
  const settings = { ...parseEnv(/^```sh\n(.*?)^```/ms.exec(text)[1]) };
  const rows = text.match(/^\| \d+\.\d+\.\d+ \|.*/gm);
  const cited = new Map(citationsIn(rows.join()).map((test) => [nameOf(test), test]));
  return { text, settings, rows, tests: [...cited.values()] };
}
