import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { scratchFolder } from '../workspace.ts';
import { person } from './product.ts';

export type Format = 'csv' | 'json';

/** The columns of FOSUserBundle's table. */
function rowOf(number: number, password: string) {
  const { id, username, email } = person(number);
  return {
    ...{ id, username, username_canonical: username, email, email_canonical: email },
    ...{ enabled: 1, salt: null, password, last_login: '2024-03-01 09:30:00' },
    ...{ confirmation_token: null, password_requested_at: null, roles: 'a:0:{}' },
  };
}

const csvLine = (cells: unknown[]): string =>
  `${cells.map((cell) => (String(cell).includes(',') ? `"${cell}"` : (cell ?? 'NULL'))).join()}\n`;

function* linesOf(format: Format, count: number, passwordHash: string): Generator<string> {
  yield format === 'csv' ? csvLine(Object.keys(rowOf(0, ''))) : '[\n';
  for (let number = 1; number <= count; number++) {
    const row = rowOf(number, passwordHash);
    if (format === 'csv') yield csvLine(Object.values(row));
    else yield `${JSON.stringify(row)}${number < count ? ',' : ']'}\n`;
  }
}

/** Writes people 1 to `count` to a file, all with the same password hash, and returns its path. */
export async function writeUserTable(
  format: Format,
  count: number,
  passwordHash: string,
): Promise<string> {
  const path = join(scratchFolder(), `users.${format}`);
  await pipeline(
    linesOf(format, count, passwordHash),
    createWriteStream(path, { highWaterMark: 1e6 }),
  );
  return path;
}
