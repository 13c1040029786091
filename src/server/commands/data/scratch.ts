import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { DAY } from '../../shared/time.ts';

const PREFIX = '.foyer-scratch-';

const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

/** A command that was killed could not clear up, and its folder holds the secret. */
function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent).filter((entry) => entry.startsWith(PREFIX))) {
    const changedAt = statSync(join(parent, name), { throwIfNoEntry: false })?.mtimeMs;
    if (changedAt && changedAt < Date.now() - DAY) remove(join(parent, name));
  }
}

/** A private folder that goes when the command ends. In `parent`, files can move by renaming. */
export function scratchFolderIn(parent: string): string {
  removeAbandoned(parent);
  const folder = mkdtempSync(join(parent, PREFIX));
  // Ahead of earlier listeners, so that they find the folder gone.
  process.prependOnceListener('exit', () => remove(folder));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return folder;
}
