import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { create, extract } from 'tar';
import { OperatorError } from '../../shared/errors.ts';
import { version } from '../../shared/version.ts';

/** The entries of `DATA_DIR` that a backup contains. */
export const PARTS = ['foyer.db', 'secret', 'files'];

const MANIFEST = 'backup.json';
const FORMAT = 1;
const ENTRY = /^(backup\.json|foyer\.db|secret|files\/[\w-]*)$/;

interface Manifest {
  format: number;
  version: string;
  createdAt: string;
  files: number;
}

/** Writes a plain .tar.gz, whose checksum covers every byte. */
export async function pack(
  folder: string,
  file: string,
  facts: Pick<Manifest, 'createdAt' | 'files'>,
): Promise<void> {
  const manifest: Manifest = { format: FORMAT, version, ...facts };
  writeFileSync(join(folder, MANIFEST), JSON.stringify(manifest));
  await pipeline(
    create({ cwd: folder, strict: true }, [MANIFEST, ...PARTS]),
    // Higher levels take several times as long, and gain little on hashes and uploads.
    createGzip({ level: 1 }),
    createWriteStream(file, { mode: 0o600, flush: true }),
  );
}

/** Extracts only the regular files that belong in a backup, and ignores any other entry. */
export async function unpack(file: string, folder: string): Promise<Manifest> {
  await pipeline(
    createReadStream(file),
    createGunzip(),
    extract({
      cwd: folder,
      strict: true,
      preserveOwner: false,
      filter: (path, entry) =>
        ENTRY.test(path) && 'type' in entry && ['File', 'Directory'].includes(entry.type),
    }),
  );
  const manifest = JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8')) as Manifest;
  if (manifest.format === FORMAT) return manifest;
  throw new OperatorError('This backup comes from a newer release of Foyer. Upgrade Foyer first.');
}
