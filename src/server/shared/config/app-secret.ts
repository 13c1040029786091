import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../db/errors.ts';
import { newSecret } from '../secrets.ts';
import type { Config } from './config.ts';

export const secretPath = (dataDir: string): string => join(dataDir, 'secret');

/** `APP_SECRET`, or else one that is generated at the first start and kept in `DATA_DIR`. */
export function requireAppSecret({ appSecret, dataDir }: Config): string {
  if (appSecret) return appSecret;
  const path = secretPath(dataDir);
  if (!existsSync(path)) {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // A hard link is atomic and never overwrites, so instances that start at once get the same
    // secret.
    const draft = `${path}.${newSecret()}`;
    writeFileSync(draft, `${newSecret()}\n`, { mode: 0o600, flush: true });
    try {
      linkSync(draft, path);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, 'utf8').trim();
}
