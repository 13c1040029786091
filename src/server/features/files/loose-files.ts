// A "loose" file is content on disk that has no row in `files`. It is listed in `looseFiles` before
// an upload writes it, and again when its row is deleted. The sweep deletes only listed files, and
// never scans the folder. So a crash leaves no permanent orphans, and starting on an empty or a
// wrong database deletes nothing.

import { rm } from 'node:fs/promises';
import type { Context, Transaction } from '../../shared/context.ts';
import { MINUTE } from '../../shared/time.ts';
import { filePath } from './file-path.ts';
import {
  condemnFiles,
  condemnOverdue,
  deleteLoose,
  insertLoose,
  postponeSweep,
} from './loose-files.queries.ts';
import { brokenUpload } from './upload-form.ts';

const LEASE = 10 * MINUTE;
const BATCH = 500;

/** Returns the ids that were removed. A failure is logged, and the next sweep tries again. */
async function removeBytes({ config, log }: Context, ids: string[]): Promise<string[]> {
  const removed: string[] = [];
  for (const id of ids) {
    await rm(filePath(config.dataDir, id), { force: true }).then(
      () => removed.push(id),
      (err: unknown) => log.error({ err, fileId: id }, 'A file could not be removed'),
    );
  }
  return removed;
}

/** Passes an upload's chunks through, and postpones its sweep for as long as they keep coming. */
export async function* leased(
  { db, clock }: Context,
  id: string,
  chunks: AsyncIterable<Buffer>,
): AsyncIterable<Buffer> {
  let renewedAt = clock.now();
  for await (const chunk of chunks) {
    if (clock.now() - renewedAt > MINUTE) {
      renewedAt = clock.now();
      if (!(await postponeSweep(db, id, renewedAt + LEASE))) throw brokenUpload();
    }
    yield chunk;
  }
}

export const announceUpload = ({ db, clock }: Context, id: string): Promise<void> =>
  insertLoose(db, id, clock.now() + LEASE);

export const discard = async (ctx: Context, ids: string[]): Promise<void> =>
  deleteLoose(ctx.db, await removeBytes(ctx, ids));

/** Deletes a locked account's files, or one of them. Their content is removed after the commit. */
export async function releaseFiles(
  tx: Transaction,
  accountId: string,
  fileId?: string,
): Promise<void> {
  const ids = await condemnFiles(tx.db, accountId, fileId);
  tx.afterCommit(async () => void (await removeBytes(tx, ids)));
}

export async function sweepLooseFiles(ctx: Context): Promise<void> {
  const ids = await condemnOverdue(ctx.db, ctx.clock.now());
  while (ids.length > 0) await discard(ctx, ids.splice(0, BATCH));
}
