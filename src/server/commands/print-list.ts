import { pipeline } from 'node:stream/promises';
import { codeOf } from '../db/errors.ts';
import { type PageReader, readPages } from '../db/paging.ts';
import { type Format, printable } from './output.ts';

async function* asJson(pages: AsyncIterable<unknown[]>): AsyncIterable<string> {
  let separator = '\n';
  yield '[';
  for await (const items of pages) {
    yield separator + items.map((item) => JSON.stringify(item)).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

async function* asRows<Item>(
  pages: AsyncIterable<Item[]>,
  cellsOf: (item: Item) => string[],
): AsyncIterable<string> {
  for await (const items of pages) {
    yield items.map((item) => `${cellsOf(item).map(printable).join('\t')}\n`).join('');
  }
}

export async function printChunks(text: AsyncIterable<string>): Promise<void> {
  await pipeline(text, process.stdout, { end: false }).catch((error: unknown) => {
    // EPIPE only means that a reader such as `head` has closed the pipe.
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

/**
 * Prints a JSON array, or a line of tab-separated cells for each item. It reads the next page only
 * when the previous one has been written, so memory use stays constant.
 */
export async function printList<Item>(
  { json }: Format,
  readPage: PageReader<Item>,
  cellsOf: (item: Item) => string[],
): Promise<void> {
  const pages = readPages(readPage);
  await printChunks(json ? asJson(pages) : asRows(pages, cellsOf));
}
