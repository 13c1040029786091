import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import type { PublicSettings } from '../../../contract/settings.ts';
import { ApiError } from '../../shared/errors.ts';
import { fillPage, prerenderedFile } from './page.ts';
import { pagePolicy } from './policy.ts';

/** The same folder, whether this file runs from `src/` or from `dist/`. */
export const BUILD = fileURLToPath(new URL('../../../../dist/client/', import.meta.url));

interface Page {
  template: string;
  policy: string;
  bodies: Record<'br' | 'gzip' | 'identity', Buffer>;
}

function fileFor(path: string, { registration, stripePublishableKey }: PublicSettings): string {
  // The sign-up form is not pre-rendered if it gets a card field or depends on an invitation.
  const isPlainSignUp = registration === 'open' && !stripePublishableKey;
  const isPrerendered = path === '/login' || (path === '/register' && isPlainSignUp);
  return isPrerendered ? prerenderedFile(path, registration) : 'index.html';
}

function preparePage(template: string, settings: PublicSettings): Page {
  const identity = Buffer.from(fillPage(template, settings));
  const bodies = { identity, br: brotliCompressSync(identity), gzip: gzipSync(identity) };
  return { template, bodies, policy: pagePolicy(template, settings) };
}

/**
 * Returns a function that loads the page for a path. Each page is compressed once, and again only
 * if a new build changes its file.
 */
export function createPages(settings: PublicSettings): (path: string) => Promise<Page> {
  const prepared = new Map<string, Page>();
  return async (path) => {
    const file = fileFor(path, settings);
    const template = await readFile(BUILD + file, 'utf8').catch(() => {
      throw new ApiError(404, 'not_built', 'The pages are not built. Run `npm run build`.');
    });
    const known = prepared.get(file);
    const page = known?.template === template ? known : preparePage(template, settings);
    prepared.set(file, page);
    return page;
  };
}
