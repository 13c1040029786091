import { existsSync, mkdtempSync, readdirSync, renameSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { PARTS } from './archive.ts';
import { syncToDisk } from './disk.ts';

/** These must move with the old database, or SQLite would replay them into the restored one. */
const JOURNALS = ['foyer.db-wal', 'foyer.db-shm', 'foyer.db-journal'];

type Move = [from: string, to: string];

function moveAllOrNone(moves: Move[]): void {
  const done: Move[] = [];
  try {
    for (const move of moves) {
      renameSync(...move);
      done.unshift(move);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  }
}

const movesOf = (names: string[], from: string, to: string): Move[] =>
  names.map((name) => [join(from, name), join(to, name)]);

/** Moves the data in `folder` into `dataDir`. Returns the folder that has the old data, if any. */
export function swapIn(folder: string, dataDir: string): string | undefined {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    syncToDisk(join(folder, name));
  }
  const old = [...PARTS, ...JOURNALS].filter((name) => existsSync(join(dataDir, name)));
  const aside = old.length > 0 ? mkdtempSync(join(dataDir, 'replaced-')) : undefined;
  try {
    // The old database moves out first and the new one moves in last, so that neither is ever next
    // to the other's secret or files.
    moveAllOrNone([
      ...(aside ? movesOf(old, dataDir, aside) : []),
      ...movesOf(PARTS.toReversed(), folder, dataDir),
    ]);
  } catch (error) {
    if (aside) rmdirSync(aside);
    throw error;
  }
  syncToDisk(dataDir);
  return aside;
}
