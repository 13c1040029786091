import {
  EMAIL_MAX_LENGTH,
  USERNAME_MAX_LENGTH,
  USERNAME_MIN_LENGTH,
} from '../../contract/limits.ts';
import { BLANK, lengthOf, lineProblems, tooLong, tooShort } from './form-errors.ts';

const ATOM = /[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+/u.source;
const LABEL = /[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*/u.source;
const EMAIL = new RegExp(`^${ATOM}(\\.${ATOM})*@${LABEL}(\\.${LABEL})+$`, 'u');
/** These make one name look like another. Joiners are left out: some scripts need them. */
const INVISIBLE = /(?![\u200c\u200d])\p{Cf}/u;

/** What a username or an email is stored and looked up under. It is shown as it was typed. */
export const keyOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/** What an email is stored and looked up under. */
export const emailKeyOf = (email: string): string => keyOf(email);

const mailboxOf = (email: string): string => email.normalize('NFC').trim().toLowerCase();

/** Stricter than equal keys: `ａda@` has the key of `ada@`, but its mail goes elsewhere. */
export const isSameMailbox = (one: string, other: string): boolean =>
  mailboxOf(one) === mailboxOf(other);

export function usernameProblems(username: string): string[] {
  const key = keyOf(username);
  const problems = lineProblems(key, USERNAME_MAX_LENGTH);
  if (problems.length > 0) return problems;
  if (lengthOf(key) < USERNAME_MIN_LENGTH) return [tooShort(USERNAME_MIN_LENGTH)];
  if (key.includes('@')) return ['A username cannot contain "@".'];
  return INVISIBLE.test(key) ? ['A username cannot contain invisible characters.'] : [];
}

export function emailProblems(email: string): string[] {
  const key = keyOf(email);
  if (key === '') return [BLANK];
  if (lengthOf(key) > EMAIL_MAX_LENGTH) return [tooLong(EMAIL_MAX_LENGTH)];
  return EMAIL.test(email.trim()) ? [] : ['This value is not a valid email address.'];
}
