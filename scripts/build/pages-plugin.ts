import { createRequire } from 'node:module';
import webpack, { type Compiler } from 'webpack';
import type { prerender } from '../../src/client/prerender.tsx';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { APP_NAME, fillPage, prerenderedFile } from '../../src/server/features/spa/page.ts';
import { renderDocument } from './document.ts';
import { type TrimmedStyles, trimmedStylesOf } from './trimmed-styles-plugin.ts';

/** Returns the HTML files by name, given the entry's scripts and styles. */
type Pages = (files: string[], styles?: TrimmedStyles) => Record<string, string>;

const PRERENDERED = [
  ['/login', 'open'],
  ['/login', 'invite'],
  ['/login', 'closed'],
  ['/register', 'open'],
] as const;

/** The pages for Foyer's own server, which fills in its settings when it serves them. */
export const serverPages =
  (prerenderBundle: string): Pages =>
  (files, styles) => {
    const bundle: { prerender: typeof prerender } = createRequire(import.meta.url)(prerenderBundle);
    const forms = PRERENDERED.map(([path, registration]) => {
      const markup = bundle.prerender(path, { appName: APP_NAME, registration });
      return [prerenderedFile(path, registration), renderDocument(files, { markup, styles })];
    });
    return { 'index.html': renderDocument(files), ...Object.fromEntries(forms) };
  };

/** The one page for a static host that uses another API. Its settings are filled in here. */
export function staticPages(apiBaseUrl: string, env: NodeJS.ProcessEnv): Pages {
  if (!/^(https?:\/\/[^/?#]+|\/[^/?#])[^?#\s]*$/.test(apiBaseUrl)) {
    throw new Error('API_BASE_URL must be a URL such as https://api.example.test/api, or a path.');
  }
  const settings = {
    ...defaultSettings,
    appName: env.APP_NAME || defaultSettings.appName,
    publicUrl: env.PUBLIC_URL || defaultSettings.publicUrl,
    passwordMinLength: Number(env.PASSWORD_MIN_LENGTH) || defaultSettings.passwordMinLength,
    externalApi: apiBaseUrl.replace(/\/+$/, ''),
  };
  return (files) => ({ 'index.html': fillPage(renderDocument(files), settings) });
}

export const pagesPlugin =
  (pages: Pages) =>
  (compiler: Compiler): void => {
    compiler.hooks.thisCompilation.tap('pages', (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
      compilation.hooks.processAssets.tap({ name: 'pages', stage }, () => {
        const files = compilation.entrypoints.get('main')?.getFiles() ?? [];
        for (const [name, html] of Object.entries(pages(files, trimmedStylesOf(compilation)))) {
          // `minimized` keeps the minifier away: it would drop the quotes that `fillPage` looks for.
          compilation.emitAsset(name, new webpack.sources.RawSource(html), { minimized: true });
        }
      });
    });
  };
