import { once } from 'node:events';
import { withContext } from '../../shared/with-context.ts';
import { importUsers } from './import.service.ts';
import { createProgress } from './progress.ts';
import { openUserFile } from './reading/user-file.ts';
import { describeBadRow, describeImport } from './report.ts';

export interface Flags {
  dryRun?: boolean;
  skipBadRows?: boolean;
  encoding?: string;
}

/** Waits for a slow reader, so that a million bad rows do not pile up in memory. */
async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

export async function importFile(path: string, flags: Flags): Promise<void> {
  const progress = createProgress(process.stderr);
  const file = await openUserFile(path, { encoding: flags.encoding, onProgress: progress.reading });
  const result = await withContext((ctx) =>
    importUsers(ctx, file, {
      ...flags,
      onStep: progress.step,
      onBadRow: (row) => {
        progress.clear();
        return print(describeBadRow(row));
      },
    }),
  ).finally(progress.clear);
  await print(describeImport(file, result, flags.dryRun ?? false));
  if (result.refused) process.exitCode = 1;
}
