import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PurgeCSS } from 'purgecss';
import type { LoaderContext } from 'webpack';
import { CLIENT, readSource } from './source-text.ts';

const require = createRequire(import.meta.url);

const matches = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);

/** Class names are written in strings; other words of the code would keep rules for nothing. */
const quotedWords = (code: string): string[] =>
  matches(matches(code, /'[^'\n]*'|"[^"\n]*"|`[^`]*`/g).join(' '), /[\w-]+/g);

function reactstrapClasses(code: string): string[] {
  const components = matches(code, /import {([^}]*)} from 'reactstrap'/g)
    .flatMap((names) => names.split(',').map((name) => name.trim()))
    .filter((name) => /^\w+$/.test(name));
  const sources = [...new Set([...components, 'CloseButton'])].map((name) =>
    readFileSync(require.resolve(`reactstrap/src/${name}.js`), 'utf8'),
  );
  // These it puts together from props.
  const colors = ['primary', 'secondary', 'danger', 'link'];
  const tones = ['success', 'warning', 'danger', 'info'];
  return [
    ...quotedWords(sources.join('\n')),
    ...colors.flatMap((color) => [`btn-${color}`, `btn-outline-${color}`]),
    ...tones.map((tone) => `alert-${tone}`),
    'btn-sm',
  ];
}

/** Bootstrap's dark theme waits for an attribute; the system's preference needs no script. */
const darkByPreference = (css: string): string =>
  css.replace(
    /(?<=^|[{}])([^{}]*\[data-bs-theme=dark][^{}]*)({[^{}]*})/g,
    (_, selectors: string, block: string) =>
      `@media (prefers-color-scheme:dark){${selectors.replaceAll('[data-bs-theme=dark]', ':root')}${block}}`,
  );

async function trim(css: string, words: string, variables: string[]): Promise<string> {
  const [trimmed] = await new PurgeCSS().purge({
    content: [{ raw: words, extension: 'html' }],
    css: [{ raw: darkByPreference(css) }],
    keyframes: true,
    variables: true,
    safelist: { variables },
  });
  return (trimmed?.css ?? '').replace(/\/\*# sourceMappingURL.*/, '');
}

// Most edits under hot reload name no new class of Bootstrap's.
let last: { used: string; css: Promise<string> } | undefined;

/** Keeps the rules and variables of Bootstrap that the client's source uses. */
export default function bootstrapLoader(this: LoaderContext<object>, css: string): Promise<string> {
  this.addContextDependency(CLIENT);
  const code = readSource(/\.tsx?$/);
  const tags = matches(code, /<([a-z]\w*)[\s>]/g);
  const named = new Set([
    'html',
    'body',
    ...tags,
    ...quotedWords(code),
    ...reactstrapClasses(code),
  ]);
  const words = [...named]
    .filter((word) => css.includes(word))
    .sort()
    .join(' ');
  const variables = matches(readSource(/\.css$/), /var\((--bs-[\w-]+)/g);
  const used = words + variables.join();
  if (last?.used !== used) last = { used, css: trim(css, words, variables) };
  return last.css;
}
