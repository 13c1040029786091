import type { PublicSettings } from '../../../contract/settings.ts';
import { escapeHtml } from '../../shared/html.ts';

// Placeholders that the build leaves in a page.
export const APP_NAME = '__APP_NAME__';
export const SETTINGS = '__SETTINGS__';

const GAPS = new RegExp(`${APP_NAME}|${SETTINGS}|(?<= (?:href|src)=")(?=/)`, 'g');

/** The name of the built file with this path's pre-rendered form. Not every path has one. */
export const prerenderedFile = (path: string, registration: string): string =>
  `pages${path}.${registration}.html`;

/** Puts the app's name, its settings and its base path into a built page. */
export function fillPage(template: string, settings: PublicSettings): string {
  const basePath = new URL(settings.publicUrl, 'http://localhost').pathname.replace(/\/$/, '');
  return template.replace(GAPS, (gap) => {
    if (gap === SETTINGS) return JSON.stringify(settings).replaceAll('<', '\\u003c');
    return escapeHtml(gap === APP_NAME ? settings.appName : basePath);
  });
}
