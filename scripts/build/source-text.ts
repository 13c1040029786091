import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const CLIENT = resolve(import.meta.dirname, '../../src/client');

/** The text of the client's files whose names match. */
export const readSource = (names: RegExp): string =>
  readdirSync(CLIENT, { recursive: true, encoding: 'utf8' })
    .filter((name) => names.test(name))
    .map((name) => readFileSync(join(CLIENT, name), 'utf8'))
    .join('\n');
