import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { sqlitePath } from '../../db/connection.ts';
import { codeOf, isDiskFull } from '../../db/errors.ts';
import { secretPath } from '../../shared/config/app-secret.ts';
import { OperatorError } from '../../shared/errors.ts';
import { type Format, report } from '../output.ts';
import { PARTS, unpack } from './archive.ts';
import { scratchFolderIn } from './scratch.ts';
import { checkData, column, loadSqliteConfig, openAlone, openSqlite } from './sqlite-data.ts';
import { swapIn } from './swap.ts';

export interface RestoreFlags extends Format {
  force?: boolean;
}

interface Contents {
  createdAt: string;
  files: number;
  secret: string;
}

function requireStopped(dataDir: string): void {
  try {
    if (existsSync(sqlitePath(dataDir))) openAlone(dataDir).close();
  } catch (error) {
    // Ignore a corrupt database: it is the usual reason for a restore.
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error;
  }
}

async function unpackAndCheck(file: string, folder: string): Promise<Contents> {
  const { createdAt, files } = await unpack(file, folder);
  if (readdirSync(join(folder, 'files')).length !== files) throw new Error('files are missing');
  const db = openSqlite(folder);
  const [verdict] = column(db, 'pragma integrity_check(1)');
  db.close();
  if (verdict !== 'ok') throw new Error('its database is corrupt');
  const secret = readFileSync(secretPath(folder), 'utf8').trim();
  await checkData(folder, secret, { upgrade: true });
  return { createdAt, files, secret };
}

const blame = (file: string) => (error: Error) => {
  if (error instanceof OperatorError || isDiskFull(error) || codeOf(error) === 'EACCES')
    throw error;
  const reason = codeOf(error) === 'ENOENT' ? 'a part is missing' : error.message;
  throw new OperatorError(`${file} is damaged, or is no backup (${reason}). Nothing was changed.`);
};

export async function restore(file: string, { force, ...format }: RestoreFlags): Promise<void> {
  const { dataDir, appSecret } = loadSqliteConfig();
  if (!existsSync(file)) throw new OperatorError(`There is no file ${file}.`);
  if (!force && PARTS.some((name) => existsSync(join(dataDir, name)))) {
    throw new OperatorError(`${dataDir} already holds data. Add --force to set that aside.`);
  }
  requireStopped(dataDir);
  if (mkdirSync(dataDir, { recursive: true, mode: 0o700 })) {
    process.once('exit', () => readdirSync(dataDir).length === 0 && rmdirSync(dataDir));
  }

  const folder = scratchFolderIn(dataDir);
  const { secret, ...contents } = await unpackAndCheck(file, folder).catch(blame(file));
  // Check again, because unpacking can take long enough for a supervisor to start the server.
  requireStopped(dataDir);
  const replaced = swapIn(folder, dataDir);

  if (appSecret && appSecret !== secret) {
    console.error(`APP_SECRET is not this backup's. Unset it, and ${secretPath(dataDir)} is used.`);
  }
  report(
    format,
    { dataDir, ...contents, replaced },
    `Restored the backup of ${contents.createdAt} into ${dataDir}.`,
    ...(replaced ? [`What was there is now in ${replaced}. Delete it once all is well.`] : []),
  );
}
