import { emailFormatProblems, spellingOf, usernameFormatProblems } from '../../shared/names.ts';

export type Reading<T> = { value: T } | { problem: string };

const NOTHING = ['NULL', '\\N'];
const ID = /^[\w-]{1,100}$/;
const FLAGS = new Map([
  ...['true', 't', 'yes', 'y'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n'].map((word) => [word, false] as const),
]);

/** A cell or a JSON value as trimmed text, which is empty for each way of writing "no value". */
export function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
  return NOTHING.includes(text) ? '' : text;
}

export function readId(text: string): Reading<string> {
  // A spreadsheet writes 12 as 12.0.
  const value = text.replace(/^(\d+)\.0+$/, '$1');
  if (ID.test(value)) return { value };
  return { problem: 'An id has 1 to 100 letters, digits, "-" or "_", and nothing else.' };
}

export function readFlag(text: string): Reading<boolean> {
  const number = text === '' ? NaN : Number(text);
  const value = number === 0 || number === 1 ? number === 1 : FLAGS.get(text.toLowerCase());
  return value === undefined ? { problem: 'This must be 1, 0, true or false.' } : { value };
}

function readName(value: string, problems: string[]): Reading<string> {
  if (!value.isWellFormed() || value.includes('\ufffd')) {
    return { problem: 'A character was lost to a wrong encoding.' };
  }
  if (/\p{Cc}/u.test(value))
    return { problem: 'It holds a line break or another control character.' };
  return problems[0] ? { problem: problems[0] } : { value };
}

/** Unlike a new username it may hold "@": many products use the email as the username. */
export const readUsername = (text: string): Reading<string> =>
  readName(text, usernameFormatProblems(spellingOf(text).replaceAll('@', '_')));

export const readEmail = (text: string): Reading<string> =>
  readName(text, emailFormatProblems(text));
