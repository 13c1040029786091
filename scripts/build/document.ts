import { APP_NAME, SETTINGS } from '../../src/server/features/spa/page.ts';

// Until the bundle arrives, a submit is noted for later and not sent.
const HOLD_SUBMIT =
  "addEventListener('submit',e=>{if(!e.defaultPrevented){e.preventDefault();e.target.dataset.submitted=1}})";

// The browser may translate the page before the bundle arrives. `restorePrerendered` reads this.
const NOTE_PRERENDERED =
  "prerendered=[...document.querySelectorAll('#root *')].map(e=>[e,[...e.childNodes].map(n=>[n,n.nodeValue])])";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='%232a8f7d' fill-rule='evenodd' d='M2 16V6a6 6 0 0 1 12 0v10zm8.5-7.5a1 1 0 1 0 .01 0'/%3E%3C/svg%3E";

const tagFor = (file: string): string =>
  file.endsWith('.css')
    ? `<link rel="stylesheet" href="/${file}">`
    : `<script defer src="/${file}"></script>`;

/** The HTML around the app, with gaps that `fillPage` fills from the settings. */
export const renderDocument = (files: string[], body = ''): string =>
  [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    '<meta name="color-scheme" content="light dark">',
    `<title>${APP_NAME}</title><link rel="icon" href="${ICON}">`,
    `<script>${HOLD_SUBMIT}</script>`,
    ...files.map(tagFor),
    '</head><body><noscript><p class="card-note">This site needs JavaScript.</p></noscript>',
    `<div id="root">${body}</div>`,
    body && `<script>${NOTE_PRERENDERED}</script>`,
    `<script id="settings" type="application/json">${SETTINGS}</script></body></html>`,
  ].join('');
