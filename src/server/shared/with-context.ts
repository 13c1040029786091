import { openDatabase } from '../db/connection.ts';
import { loadConfig } from './config/config.ts';
import { type Context, ON_COMMAND_LINE } from './context.ts';
import { createContext } from './create-context.ts';
import { createLog } from './log.ts';
import { recoverFromRestore } from './restore/recover.ts';

/** Runs a command's work on the same settings and database as the server. */
export async function withContext<T>(work: (ctx: Context) => Promise<T>): Promise<T> {
  const config = loadConfig(process.env);
  await recoverFromRestore(config.dataDir);
  const db = await openDatabase(config);
  try {
    // Logs go to standard error, because standard output is for the command's result.
    const log = await createLog(config, process.stderr);
    const ctx = await createContext({ config, db, log });
    return await work({ ...ctx, cause: ON_COMMAND_LINE });
  } finally {
    await db.destroy();
  }
}
