import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importUsers } from '../../../src/server/features/import/import.service.ts';
import { openUserFile } from '../../../src/server/features/import/reading/user-file.ts';
import { describeBadRow } from '../../../src/server/features/import/report.ts';
import { scratchFolder } from '../../support/server/storage.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** Made-up users, whose hashes were made by Symfony 5.4's PasswordHasher on PHP 8.2. */
export const FOS_TABLE = fixture('fos_user.csv');
export const FOS_PASSWORDS = JSON.parse(fixture('fos_user.passwords.json'));

/** The fixture's bcrypt hash of `short1`. */
export const HASH = '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm';

export const lines = (...rows) => `${rows.join('\n')}\n`;

export function saved(content, name = 'users.txt') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export async function importInto(foyer, content, options = {}) {
  const badRows = [];
  const onBadRow = (row) => void badRows.push(describeBadRow(row));
  const file = await openUserFile(saved(content), options);
  return { ...(await importUsers(foyer.context, file, { ...options, onBadRow })), badRows };
}
