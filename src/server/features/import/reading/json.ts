import { JSONParser, TokenType } from '@streamparser/json';
import { OperatorError } from '../../../shared/errors.ts';
import { findColumns, type Layout, pickValues, refuseRepeatedColumns } from './columns.ts';
import type { Entry, OnIgnored, Place } from './entries.ts';

const STRICT = 'JSON allows no comments, no text around it and no comma after a last item.';
const OPENING = [TokenType.LEFT_BRACE, TokenType.LEFT_BRACKET];
const CLOSING = [TokenType.RIGHT_BRACE, TokenType.RIGHT_BRACKET];

/**
 * Returns the JSON path to the users. They may be in a phpMyAdmin export, in a list, in a list
 * under a key, or one on each line.
 */
function findUsersPath(head: string): string[] {
  if (/^\s*\[\s*\{\s*"type"\s*:\s*"header"/.test(head)) return ['*', 'data', '*'];
  if (/^\s*\[/.test(head)) return ['*'];
  const list = /"([^"]*)"\s*:\s*\[\s*[{\]]/.exec(head);
  const firstObject = head.slice(0, head.indexOf('\n') + 1 || undefined);
  const isUser = (text: string): boolean => /"(user.?name|e.?mail)"\s*:/i.test(text);
  if (!list || isUser(head.slice(0, list.index))) return [];
  if (/\}\s*$/.test(firstObject) && /^\s*\{/.test(head.slice(firstObject.length))) return [];
  return [/^\w+$/.test(list[1] ?? '') ? String(list[1]) : '*', '*'];
}

function entryReader(onIgnored: OnIgnored): (value: unknown, place: Place) => Entry {
  // Entries nearly always have the same keys, so the last column layout is cached.
  let known: { keys: string; layout: Layout } | undefined;
  return (value, place) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      return { ...place, cause: 'This is not an object with a username, an email and a password.' };
    }
    const names = Object.keys(value);
    if (known?.keys !== names.join()) {
      known = { keys: names.join(), layout: findColumns(names) };
      refuseRepeatedColumns(names, known.layout, place.line);
      onIgnored(known.layout.ignored);
    }
    const { missing } = known.layout;
    if (missing.length > 0) return { ...place, cause: `There is no ${missing.join(' or ')} key.` };
    return { ...place, values: pickValues(known.layout, Object.values(value)) };
  };
}

/** `head` is the start of the text and `rest` what follows it. */
export async function* readJson(
  head: string,
  rest: AsyncIterable<string>,
  onIgnored: OnIgnored,
): AsyncGenerator<Entry[]> {
  const path = findUsersPath(head);
  const parser = new JSONParser({
    paths: [['$', ...path].join('.')],
    keepStack: false,
    separator: '',
  });
  const toEntry = entryReader(onIgnored);
  const entries: Entry[] = [];
  let [line, startLine, depth, entry] = [1, 1, 0, 0];

  parser.onToken = ({ token }) => {
    if (depth === path.length) startLine = line;
    if (OPENING.includes(token)) depth++;
    if (CLOSING.includes(token)) depth--;
  };
  parser.onValue = ({ value }) => entries.push(toEntry(value, { line: startLine, entry: ++entry }));
  parser.onError = (error) => {
    // The parser's own message may quote a hash.
    throw error instanceof OperatorError
      ? error
      : new OperatorError(`The JSON is broken or cut off on line ${line}. ${STRICT}`);
  };

  const feed = (text: string): Entry[] => {
    text.split('\n').forEach((part, index) => {
      if (index > 0) parser.write('\n');
      if (index > 0) line++;
      parser.write(part);
    });
    return entries.splice(0);
  };

  yield feed(head);
  for await (const text of rest) yield feed(text);
  if (!parser.isEnded) parser.end();
  yield entries;
}
