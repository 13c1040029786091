import { CsvError, parse } from 'csv-parse';
import { OperatorError } from '../../../shared/errors.ts';
import { pickValues } from './columns.ts';
import { findHeader, type Header } from './csv-header.ts';
import type { Entry, OnIgnored } from './entries.ts';
import { countLineEnds } from './text.ts';

// Without a limit, one stray quote would pull the rest of the file into memory.
const MAX_ROW_BYTES = 4_000_000;

/**
 * MySQL's INTO OUTFILE escapes a quote as \", and other tools as "". The quotes in the roles column
 * show which style a file uses.
 */
const BACKSLASHED = /(s:\d+:|\[)\\"ROLE_/;

const filledWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

function toEntry(cells: string[], line: number, { names, layout }: Header): Entry {
  if (cells.length >= filledWidth(names) && filledWidth(cells) <= names.length) {
    return { line, values: pickValues(layout, cells) };
  }
  const hint = cells.length > names.length ? ' A value with a separator in it needs quotes.' : '';
  return {
    line,
    cause: `The header has ${names.length} columns and this row ${cells.length}.${hint}`,
  };
}

function skipLines(text: string, count: number): string {
  return text.split('\n').slice(count).join('\n');
}

/** `head` is the start of the text and `rest` what follows it. */
export async function* readCsv(
  head: string,
  rest: AsyncIterable<string>,
  onIgnored: OnIgnored,
): AsyncGenerator<Entry[]> {
  const header = findHeader(head);
  onIgnored(header.layout.ignored);
  const entries: Entry[] = [];
  let line = header.line + 1;

  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: '\n',
    escape: BACKSLASHED.test(head) ? '\\' : '"',
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
    on_record: (cells) => {
      if (filledWidth(cells) > 0) entries.push(toEntry(cells, line, header));
      line += 1 + countLineEnds(cells.join(''));
      return null;
    },
  }).resume();

  const feed = (text?: string): Promise<Entry[]> =>
    new Promise((resolve, reject) => {
      const done = (error?: Error | null): void => {
        if (!error) resolve(entries.splice(0));
        else if (!(error instanceof CsvError)) reject(error);
        else reject(new OperatorError(`The row on line ${line} has a quote that is not closed.`));
      };
      if (text === undefined) parser.end(done);
      else parser.write(text, done);
    });
  // The callbacks above get every error, but without an `error` listener Node would crash.
  parser.on('error', () => undefined);

  yield await feed(skipLines(head, header.line));
  for await (const text of rest) yield await feed(text);
  yield await feed();
}
