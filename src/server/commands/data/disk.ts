import { closeSync, fsyncSync, openSync } from 'node:fs';

/** Makes a file's bytes, or a folder's names, outlast a power cut. Windows cannot do it so. */
export function syncToDisk(path: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
