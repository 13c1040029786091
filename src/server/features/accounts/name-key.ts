import { keyOf } from '../../shared/names.ts';

/** Normalising can make a name many times longer, and PostgreSQL limits an index entry's size. */
const KEY_LENGTH = 100;

/** The form by which an account's name is searched. It is stored, so a change needs a migration. */
export const nameKeyOf = (name: string): string =>
  Array.from(keyOf(name)).slice(0, KEY_LENGTH).join('');
