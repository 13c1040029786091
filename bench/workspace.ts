import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../__tests__/support/postgres.ts';

export type DatabaseKind = 'SQLite' | 'PostgreSQL';

export interface Storage {
  folder: string;
  databaseUrl?: string;
}

const cleanUps: (() => unknown)[] = [];

export const onCleanUp = (step: () => unknown): void => void cleanUps.push(step);

/** Stops every process and removes every folder made so far, the latest first. */
export async function cleanUp(): Promise<void> {
  while (cleanUps.length > 0) await cleanUps.pop()?.();
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'foyer-bench-'));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function emptyStorage(kind: DatabaseKind): Promise<Storage> {
  const folder = scratchFolder();
  if (kind === 'SQLite') return { folder };
  const { url, remove } = await startPostgres({ durable: true });
  onCleanUp(remove);
  return { folder, databaseUrl: url };
}
