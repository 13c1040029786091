import { stat } from 'node:fs/promises';
import { OperatorError } from '../../../shared/errors.ts';
import { readCsv } from './csv.ts';
import { findEncoding } from './encoding.ts';
import type { Entry } from './entries.ts';
import { readJson } from './json.ts';
import { readText } from './text.ts';

/** Enough text to hold a title and the header. */
const HEAD_LENGTH = 32_000;
const JSON_START = /^\s*(\{\s*["}]|\[\s*[{[\]"])/;

export interface ReadOptions {
  encoding?: string;
  /** Called with the share of the file that has been read, from 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface UserFile {
  encoding: string;
  /** Complete once the batches have been read. */
  ignoredColumns: Set<string>;
  batches: AsyncIterable<Entry[]>;
}

async function requireSize(path: string): Promise<number> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new OperatorError(`There is no file ${path}.`);
  if (!found.isFile()) throw new OperatorError(`${path} is a folder or a pipe, not a file.`);
  return found.size;
}

async function readHead(text: AsyncIterator<string>): Promise<string> {
  let head = '';
  while (head.length < HEAD_LENGTH) {
    const next = await text.next();
    if (next.done) break;
    head += next.value;
  }
  return head;
}

/**
 * Opens a CSV or JSON file, and detects the format from its content or a JSON extension. Only one
 * batch of rows is in memory at a time.
 */
export async function openUserFile(path: string, options: ReadOptions): Promise<UserFile> {
  const size = await requireSize(path);
  const encoding = await findEncoding(path, options.encoding);
  const ignoredColumns = new Set<string>();
  let bytesRead = 0;

  async function* readBatches(): AsyncGenerator<Entry[]> {
    const text = readText(path, encoding, (count) =>
      options.onProgress?.((bytesRead += count) / size),
    );
    try {
      const head = await readHead(text);
      if (head.trim() === '') throw new OperatorError('The file is empty.');
      const read = JSON_START.test(head) || /\.(nd)?jsonl?$/i.test(path) ? readJson : readCsv;
      yield* read(head, text, (names) => names.forEach((name) => ignoredColumns.add(name)));
    } finally {
      await text.return(undefined);
    }
  }
  return { encoding, ignoredColumns, batches: readBatches() };
}
