import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { OperatorError } from '../../../shared/errors.ts';
import { countLineEnds, readText } from './text.ts';

/**
 * Encodings that show in a file's first four bytes, given in hex: by a byte-order mark, or by the
 * NUL bytes that UTF-16 puts beside ASCII letters.
 */
const MARKED = [
  ['UTF-32', /^(fffe0000|0000feff)/],
  ['UTF-16LE', /^(fffe|..00..00)/],
  ['UTF-16BE', /^(feff|00..00..)/],
] as const;
const PACKED = /^(504b0304|1f8b|d0cf11e0)/;

// In Western text, non-ASCII characters come in short runs of accented letters or punctuation. Text
// in another code page, decoded as Windows-1252, has long runs or unusual symbols.
const WESTERN = /^[À-ÖØ-öø-ÿŠšŽžŒœŸ€£°§©®ºª´·«»¡¿‘’“”„–—…•\u00a0]{1,3}$/;

async function readSignature(path: string): Promise<string> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(4)).finally(() => file.close());
  return buffer.toString('hex', 0, bytesRead);
}

/** Yields every run of non-ASCII bytes, with its line number. */
async function* readForeignBytes(path: string): AsyncGenerator<{ bytes: Buffer; line: number }[]> {
  let line = 1;
  let unfinished = '';
  for await (const piece of readText(path, 'latin1')) {
    const text = unfinished + piece;
    const runs = [];
    let counted = 0;
    unfinished = '';
    for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
      line += countLineEnds(text.slice(counted, index));
      counted = index;
      if (piece && index + run.length === text.length) unfinished = run;
      else runs.push({ bytes: Buffer.from(run, 'latin1'), line });
    }
    line += countLineEnds(text.slice(counted));
    yield runs;
  }
}

/**
 * Chooses between UTF-8 and Windows-1252. It reads the whole file, since the only non-ASCII
 * character may be in the last row.
 */
async function tellUnmarked(path: string): Promise<string> {
  let utf8Line: number | undefined;
  let westernLine: number | undefined;
  for await (const runs of readForeignBytes(path)) {
    for (const { bytes, line } of runs) {
      if (isUtf8(bytes)) utf8Line ??= line;
      else if (WESTERN.test(iconv.decode(bytes, 'windows-1252'))) westernLine ??= line;
      else {
        throw new OperatorError(
          `Line ${line} is not UTF-8 and does not look like Windows-1252. ` +
            "Name the file's encoding, as in --encoding windows-1251, or save it as UTF-8.",
        );
      }
    }
  }
  if (utf8Line && westernLine) {
    throw new OperatorError(
      `The file mixes encodings: UTF-8 on line ${utf8Line} and another on line ${westernLine}. ` +
        'Save it as UTF-8, or choose one with --encoding.',
    );
  }
  return westernLine ? 'Windows-1252' : 'UTF-8';
}

export async function findEncoding(path: string, named?: string): Promise<string> {
  const signature = await readSignature(path);
  if (PACKED.test(signature)) {
    throw new OperatorError('This is a workbook or an archive. Save or unpack it as CSV first.');
  }
  if (named === undefined) {
    return MARKED.find(([, mark]) => mark.test(signature))?.[0] ?? tellUnmarked(path);
  }
  if (iconv.encodingExists(named)) return named;
  throw new OperatorError(`--encoding ${named} is unknown. Try a name such as windows-1250.`);
}
