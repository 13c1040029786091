import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';

interface Guess {
  extension: string;
  mediaType: string;
}

const SAMPLE_BYTES = 4096;

async function looksLikeText(path: string): Promise<boolean> {
  const sample = await buffer(createReadStream(path, { end: SAMPLE_BYTES - 1 }));
  // A full sample may end in the middle of a character.
  const text = new TextDecoder().decode(sample, { stream: sample.length === SAMPLE_BYTES });
  return text !== '' && !/(?![\t\n\f\r])[\p{Cc}\ufffd]/u.test(text);
}

/** Looks only at the content, because the sender's file name and content type cannot be trusted. */
export async function guessType(path: string): Promise<Guess> {
  const { fileTypeFromFile } = await import('file-type');
  // A damaged archive can make the detector throw, and is still a file worth keeping.
  const known = await fileTypeFromFile(path).catch(() => undefined);
  if (known) return { extension: known.ext, mediaType: known.mime };
  return (await looksLikeText(path))
    ? { extension: 'txt', mediaType: 'text/plain' }
    : { extension: 'bin', mediaType: 'application/octet-stream' };
}
