import { createRequire } from 'node:module';
import webpack, { type Compiler } from 'webpack';
import type { prerender } from '../../src/client/prerender.tsx';
import { defaultSettings } from '../../src/client/shared/settings/settings.ts';
import { APP_NAME, fillPage, prerenderedFile } from '../../src/server/features/spa/page.ts';
import { renderDocument } from './document.ts';

/** HTML files by name, given the entry's scripts and styles. */
type Pages = (files: string[]) => Record<string, string>;

const PRERENDERED = [
  ['/login', 'open'],
  ['/login', 'invite'],
  ['/login', 'closed'],
  ['/register', 'open'],
] as const;

/** For Foyer's server, which fills in its settings at start-up. */
export const serverPages =
  (prerenderBundle: string): Pages =>
  (files) => {
    const bundle: { prerender: typeof prerender } = createRequire(import.meta.url)(prerenderBundle);
    const forms = PRERENDERED.map(([path, registration]) => [
      prerenderedFile(path, registration),
      renderDocument(files, bundle.prerender(path, { appName: APP_NAME, registration })),
    ]);
    return { 'index.html': renderDocument(files), ...Object.fromEntries(forms) };
  };

/** For any static host, in front of another API. */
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
        for (const [name, html] of Object.entries(pages(files))) {
          // Left to itself, the minifier drops the quotes that `fillPage` looks for.
          compilation.emitAsset(name, new webpack.sources.RawSource(html), { minimized: true });
        }
      });
    });
  };
