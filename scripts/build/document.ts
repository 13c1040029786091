import { basename } from 'node:path';
import { APP_NAME, SETTINGS } from '../../src/server/features/spa/page.ts';
import type { TrimmedStyles } from './trimmed-styles-plugin.ts';

// Until the bundle arrives, this stops a submit and marks the form, which the app then submits.
const HOLD_SUBMIT =
  "addEventListener('submit',e=>{if(!e.defaultPrevented){e.preventDefault();e.target.dataset.submitted=1}})";

// Records the original text, so that `restorePrerendered` can undo a browser's translation of it.
const NOTE_PRERENDERED =
  "prerendered=[...document.querySelectorAll('#root *')].map(e=>[e,[...e.childNodes].map(n=>[n,n.nodeValue])])";

// The Content-Security-Policy blocks `style` attributes in HTML, but lets a script set styles.
const APPLY_STYLES =
  "document.querySelectorAll('[data-inline-style]').forEach(e=>e.style.cssText=e.dataset.inlineStyle)";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='%232a8f7d' fill-rule='evenodd' d='M2 16V6a6 6 0 0 1 12 0v10zm8.5-7.5a1 1 0 1 0 .01 0'/%3E%3C/svg%3E";

/** A page's markup as the build rendered it, and the stylesheet that is enough for it. */
interface Prerendered {
  markup: string;
  styles?: TrimmedStyles;
}

function tagFor(file: string, trimmed?: TrimmedStyles): string {
  if (!file.endsWith('.css')) return `<script defer src="/${file}"></script>`;
  if (!trimmed) return `<link rel="stylesheet" href="/${file}">`;
  // `loadFullStylesWithChunks` reads these.
  const data = `data-full="${basename(file)}" data-chunks="${trimmed.chunks.join(' ')}"`;
  return `<link rel="stylesheet" href="/${trimmed.file}" ${data}>`;
}

function renderRoot(markup = ''): string {
  const allowed = markup.replaceAll(' style="', ' data-inline-style="');
  return [
    `<div id="root">${allowed}</div>`,
    allowed === markup ? '' : `<script>${APPLY_STYLES}</script>`,
    markup && `<script>${NOTE_PRERENDERED}</script>`,
  ].join('');
}

/** The HTML around the app, with placeholders that `fillPage` replaces with the settings. */
export const renderDocument = (files: string[], prerendered?: Prerendered): string =>
  [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    '<meta name="color-scheme" content="light dark">',
    `<title>${APP_NAME}</title><link rel="icon" href="${ICON}">`,
    `<script>${HOLD_SUBMIT}</script>`,
    ...files.map((file) => tagFor(file, prerendered?.styles)),
    '</head><body><noscript><p class="card-note">This site needs JavaScript.</p></noscript>',
    renderRoot(prerendered?.markup),
    `<script id="settings" type="application/json">${SETTINGS}</script></body></html>`,
  ].join('');
