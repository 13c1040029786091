import { closeSync, copyFileSync, linkSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { sqlitePath } from '../../db/connection.ts';
import { codeOf } from '../../db/errors.ts';
import { filePath } from '../../features/files/file-path.ts';
import { listFileIds, openSqlite } from './sqlite-data.ts';

interface Snapshot {
  files: number;
  /** Files that the database names and that were already gone from the disk. */
  missingFiles: string[];
}

/**
 * Hard-links or else copies a file, so that its content survives if Foyer deletes the original.
 * Returns false if the original is already gone.
 */
function keep(from: string, to: string): boolean {
  for (const duplicate of [linkSync, copyFileSync]) {
    try {
      duplicate(from, to);
      return true;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return false;
      if (duplicate === copyFileSync) throw error;
    }
  }
  return false;
}

/** Fills `folder` with a consistent copy of the database, and exactly the files that it lists. */
export async function takeSnapshot(dataDir: string, folder: string): Promise<Snapshot> {
  const [reader, gate] = [openSqlite(dataDir), openSqlite(dataDir)];
  const keepFile = (id: string): boolean => keep(filePath(dataDir, id), filePath(folder, id));
  mkdirSync(dirname(filePath(folder, 'any')), { mode: 0o700 });
  closeSync(openSync(sqlitePath(folder), 'w', 0o600));
  try {
    const kept = new Set(listFileIds(reader).filter(keepFile));

    // Block writes while the final list is read. A file's content is deleted only after its row, so
    // no listed file can vanish meanwhile. Only files uploaded since the first pass still need
    // linking.
    gate.exec('begin immediate');
    reader.exec('begin');
    const named = new Set(listFileIds(reader));
    const missingFiles = [...named].filter((id) => !kept.has(id) && !keepFile(id));
    gate.exec('rollback');

    for (const id of kept) if (!named.has(id)) rmSync(filePath(folder, id));
    // The reader's transaction is still open, so this copies that snapshot while writes continue.
    await reader.backup(sqlitePath(folder));
    return { files: named.size - missingFiles.length, missingFiles };
  } finally {
    reader.close();
    gate.close();
  }
}
