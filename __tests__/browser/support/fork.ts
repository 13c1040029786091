import { execFile } from 'node:child_process';
import { cp, mkdtemp, rename, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { webpack } from '../../../scripts/dist.js';
import { ROOT } from './foyer.ts';

const COPIED = ['package.json', 'tsconfig.json', 'webpack.config.prod.ts', 'scripts', 'src'];

/** Builds the client for production, in the project at `cwd`. */
export const buildClient = (cwd, settings = {}) =>
  promisify(execFile)(process.execPath, webpack('--config', 'webpack.config.prod.ts'), {
    cwd,
    env: { ...process.env, ...settings },
  });

/**
 * Copies the project, replaces its `App.tsx` with `app`, builds it, and returns the copy's folder.
 * `app` can import the real one from `./Foyer.tsx`, and the gallery from `./Gallery.tsx`.
 */
export async function buildFork(app) {
  const folder = await mkdtemp(join(tmpdir(), 'foyer-fork-'));
  for (const name of [...COPIED, 'dist/server', 'dist/contract']) {
    await cp(join(ROOT, name), join(folder, name), { recursive: true });
  }
  await symlink(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const inApp = (name) => join(folder, 'src/client/app', name);
  await cp(new URL(import.meta.resolve('./gallery/Gallery.tsx')), inApp('Gallery.tsx'));
  await cp(new URL('gallery/gallery.css', import.meta.url), inApp('gallery.css'));
  await rename(inApp('App.tsx'), inApp('Foyer.tsx'));
  await writeFile(inApp('App.tsx'), app);
  await buildClient(folder);
  return folder;
}
