import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { PurgeCSS } from 'purgecss';
import { END_OF_BOOTSTRAP } from './bootstrap-loader.ts';
import { ROOT } from './common.ts';

const WORD = /[\w-]+/g;
// Only the components, whose files have capitalized names, set classes.
const REACTSTRAP = /node_modules[/\\]reactstrap[/\\]\w+[/\\][A-Z]/;

const matches = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

/** Removes only comments that begin a line, because `//` and `/*` can also occur in strings. */
const withoutComments = (code: string): string =>
  code.replace(/^\s*(\/\*.*?\*\/|\/\/[^\n]*)/gms, '');

/** Returns a test for whether the code of these files could give an element a class. */
function classesOf(ownCode: string, reactstrapCode: string): (name: string) => boolean {
  const words = new Set(matches(`${ownCode} ${reactstrapCode}`, WORD));
  const reactstrapStrings = matches(reactstrapCode, /'.*?'|".*?"|`.*?`/g).join(' ');
  const prefixes = [
    // `alert-${tone}` and 'alert-' + tone can be any class that starts with `alert-`.
    ...matches(ownCode, /\w[\w-]*(?=\${)|\w[\w-]*-(?=['"])/g),
    // reactstrap adds props to the words in its strings: 'btn' can become `btn-outline-success`.
    ...matches(reactstrapStrings, WORD).map((word) => word.replace(/-?$/, '-')),
  ];
  return (name) => words.has(name) || prefixes.some((prefix) => name.startsWith(prefix));
}

/**
 * Removes from the app's stylesheet the Bootstrap rules that no code in `files` can use, whatever
 * its props are. Rules for bare elements stay, and so do all of the app's own, in the same order.
 */
export async function trimStyles(stylesheet: string, files: string[]): Promise<string> {
  const read = (names: string[]): string =>
    names.map((name) => withoutComments(readFileSync(name, 'utf8'))).join('\n');
  const ownFiles = files.filter((file) => !relative(ROOT, file).includes('node_modules'));
  const canUse = classesOf(
    read(ownFiles.filter((file) => !file.endsWith('.css'))),
    read(files.filter((file) => REACTSTRAP.test(file))),
  );

  const [bootstrap = '', ownRules = ''] = stylesheet.split(END_OF_BOOTSTRAP);
  const words = [...new Set(matches(bootstrap, WORD))];
  const [trimmed] = await new PurgeCSS().purge({
    css: [{ raw: bootstrap }],
    content: [{ raw: '', extension: '' }],
    defaultExtractor: () => ({
      classes: words.filter(canUse),
      tags: words,
      attributes: { names: words, values: words },
      ids: [],
      undetermined: [],
    }),
    variables: true,
    safelist: { variables: matches(read(ownFiles), /--bs-[\w-]+/g) },
  });
  return `${trimmed?.css}${withoutComments(ownRules)}`;
}
