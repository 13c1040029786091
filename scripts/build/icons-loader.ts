import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LoaderContext } from 'webpack';
import { ROOT } from './common.ts';

const CLIENT = join(ROOT, 'src/client');

const EM = 1792;
const ASCENT = 1536;

const BASE = `
.fa{display:inline-block;flex:none;width:1em;height:1em;vertical-align:-.125em;background:currentColor;
mask:center/contain no-repeat}
.fa-spin{animation:fa-spin 1s steps(8) infinite}
@keyframes fa-spin{to{rotate:1turn}}
@media (prefers-reduced-motion:reduce){.fa-spin{animation-duration:4s}}
@media (forced-colors:active){.fa{background:CanvasText}}`;

// These icons go into the stylesheet itself, because they show at first paint or when offline.
const INLINED = new Set(['fa-eye', 'fa-spinner', 'fa-exclamation-circle', 'fa-times']);

/** A file that imports Font Awesome with this query has its icons in a stylesheet of their own. */
const LAZY = '?lazy';

function listIcons(isLazy: boolean): Set<string> {
  const code = readdirSync(CLIENT, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => readFileSync(join(CLIENT, name), 'utf8'))
    .filter((text) => text.includes(`font-awesome.css${LAZY}`) === isLazy)
    .join('\n');
  return new Set(code.match(/\bfa-(?!spin\b)[a-z\d][a-z\d-]*/g));
}

function drawGlyph(name: string, css: string, font: string): string {
  const code = new RegExp(`\\.${name}:before[^{]*{\\s*content: "\\\\(\\w+)"`).exec(css)?.[1];
  const glyph = new RegExp(`unicode="&#x${code};"\\s*(?:horiz-adv-x="(\\d+)")?\\s*d="([^"]*)"`);
  const [, width = ASCENT, outline] = glyph.exec(font) ?? [];
  if (!outline) throw new Error(`Font Awesome 4.7 has no icon named ${name}.`);
  const path = `<path transform='scale(1 -1)' d='${outline.replace(/\s+/g, ' ')}'/>`;
  return `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 -${ASCENT} ${width} ${EM}'>${path}</svg>`;
}

/**
 * Replaces Font Awesome's stylesheet and its 77 KB font with one small image for each icon that the
 * source names. A browser fetches only those on the page.
 */
export default function iconsLoader(this: LoaderContext<object>, css: string): string {
  this.addContextDependency(CLIENT);
  const font = readFileSync(join(this.context, '../fonts/fontawesome-webfont.svg'), 'utf8');
  const isLazy = this.resourceQuery === LAZY;
  const rules = [...listIcons(isLazy)].map((name) => {
    const svg = drawGlyph(name, css, font);
    const file = `${name}.${createHash('sha256').update(svg).digest('hex').slice(0, 6)}.svg`;
    if (!INLINED.has(name)) this.emitFile(`assets/${file}`, svg);
    const url = INLINED.has(name) ? `"data:image/svg+xml,${svg}"` : file;
    return `.${name}{mask-image:url(${url})}`;
  });
  return (isLazy ? '' : BASE) + rules.join('');
}
