import { isDuplicate } from '../../db/errors.ts';
import type { Context } from '../../shared/context.ts';
import { OperatorError } from '../../shared/errors.ts';
import { emitEvent } from '../events/emit.ts';
import { ensureTransaction } from '../events/ensure-transaction.ts';
import { getEmailPolicy } from '../users/email-policy.ts';
import { toCandidate } from './candidates.ts';
import { markClashes } from './clashes.queries.ts';
import type { BadRow } from './reading/entries.ts';
import type { UserFile } from './reading/user-file.ts';
import {
  insertFreshRows,
  listBadRows,
  stageRows,
  type Tally,
  tallyRows,
  withStaging,
} from './staging.queries.ts';

export interface ImportOptions {
  dryRun?: boolean;
  skipBadRows?: boolean;
  /** Called when the file has been read, and again if users are about to be saved. */
  onStep?: (step: 'Checking' | 'Saving') => void;
  /** Called for each bad row, in the file's order, before anything is saved. */
  onBadRow: (row: BadRow) => void | Promise<void>;
}

export interface ImportResult extends Tally {
  /** True if nothing was imported because of bad rows. */
  refused: boolean;
}

async function stageFile(ctx: Context, file: UserFile): Promise<void> {
  const policy = await getEmailPolicy(ctx);
  let staged = 0;
  for await (const entries of file.batches) {
    const rows = entries.map((entry) => ('cause' in entry ? entry : toCandidate(entry, policy)));
    await stageRows(ctx, rows, staged);
    staged += rows.length;
  }
  if (staged === 0) throw new OperatorError('The file holds no users.');
}

function explainRace(error: unknown): never {
  if (!isDuplicate(error)) throw error;
  throw new OperatorError(
    'Somebody took one of the names during the import. Nothing was imported: run it again to see which.',
  );
}

/** One event stands for all of the users, who may be millions. */
const save = (ctx: Context, tally: Tally): Promise<void> =>
  ensureTransaction(ctx, async (tx) => {
    await insertFreshRows(tx.db, tx.clock.now(), tally);
    await emitEvent(tx, 'user.imported', { data: { count: tally.fresh } });
  });

/** Adds the file's users that Foyer lacks, all or none. It never changes an existing user. */
export function importUsers(
  context: Context,
  file: UserFile,
  options: ImportOptions,
): Promise<ImportResult> {
  return withStaging(context, async (ctx) => {
    await stageFile(ctx, file);
    options.onStep?.('Checking');
    await markClashes(ctx.db, ctx.clock.now());
    const tally = await tallyRows(ctx.db);
    for await (const row of listBadRows(ctx.db)) await options.onBadRow(row);

    const refused = tally.bad > 0 && !options.skipBadRows;
    if (!refused && !options.dryRun && tally.fresh > 0) {
      options.onStep?.('Saving');
      await save(ctx, tally).catch(explainRace);
    }
    return { ...tally, refused };
  });
}
