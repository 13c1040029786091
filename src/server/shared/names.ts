import {
  EMAIL_MAX_LENGTH,
  USERNAME_MAX_LENGTH,
  USERNAME_MIN_LENGTH,
} from '../../contract/limits.ts';
import { asciiDomainOf, unicodeDomainOf } from './domains.ts';
import { BLANK, lengthOf, lineProblems, tooLong, tooShort } from './form-errors.ts';
import { mixesScripts } from './look-alikes.ts';

const ATOM = /[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+/u.source;
const LABEL = /[\p{L}\p{N}][\p{L}\p{M}\p{N}\p{Join_Control}-]*/u.source;
const EMAIL = new RegExp(`^${ATOM}(\\.${ATOM})*@${LABEL}(\\.${LABEL})+$`, 'u');
const NOT_AN_EMAIL = 'This value is not a valid email address.';
const HAS_INVISIBLE = 'A username cannot contain invisible characters.';

/** Printable ASCII with no space and no punycode, which is nearly every name. */
const PLAIN = /^(?!.*xn--)[!-~]*$/i;
/** The last `@`, or a character that NFKC turns into one. */
const LAST_AT = /[@﹫＠](?=[^@﹫＠]*$)/;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;
/** Drawn as a gap, though Unicode counts them neither as spaces nor as ignorable. */
const BLANKS = /[\u{16fe4}\u2800\ufffc\u{1d159}]/gu;
/** Persian, Indic scripts, Mongolian and emoji need these. They are shown, but are in no key. */
const SHAPING = /[\p{Join_Control}\p{Variation_Selector}]/gu;

const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/** Finer than a key: it tells `weiß` from `weiss`, and so two users who share a key. */
export const spellingOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/** The way through upper case joins ß with ss, and ı with i. İ leaves a dot above its i. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(IGNORABLE, '')
    .replace(BLANKS, ' ')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/([ij])\u0307+/g, '$1')
    .normalize('NFKC');

function splitEmail(email: string, at = email.lastIndexOf('@')): [local: string, domain?: string] {
  return at < 0 ? [email] : [email.slice(0, at), email.slice(at + 1)];
}

/**
 * What a username or an email is stored and looked up under. It is shown as it was typed.
 * Stored keys follow these rules, so a change to them needs a migration.
 */
export function keyOf(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  const [local, domain] = splitEmail(name.trim(), name.trim().search(LAST_AT));
  // A domain is not folded: `straße.test` and `strasse.test` can have different owners.
  const rest = domain === undefined ? '' : `@${unicodeDomainOf(domain) ?? spellingOf(domain)}`;
  return (fold(local) + rest).replace(/\s+/g, ' ').trim();
}

/** What an email is stored and looked up under. */
export const emailKeyOf = (email: string): string => keyOf(email);

/** Where mail to the email is sent: its local part as typed, at its domain as DNS has it. */
export function recipientOf(email: string): string {
  const [local, domain] = splitEmail(email.trim());
  return domain === undefined ? local : `${local}@${asciiDomainOf(domain) ?? domain}`;
}

/** Only the receiving server knows which other characters it takes to be equal. */
const mailboxOf = (email: string): string =>
  recipientOf(email).replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Stricter than equal keys: `ａda@` has the key of `ada@`, but its mail goes elsewhere. */
export const isSameMailbox = (one: string, other: string): boolean =>
  one.includes('@') && mailboxOf(one) === mailboxOf(other);

/** Also true of `zoë@` and `ZOË@`: a server that takes such letters most likely ignores their case. */
export function isLikelySameMailbox(one: string, other: string): boolean {
  const [a = '', b = ''] = [one, other].map(recipientOf);
  if (PLAIN.test(a) || PLAIN.test(b)) return isSameMailbox(one, other);
  return a.normalize('NFC').toLowerCase() === b.normalize('NFC').toLowerCase();
}

/** The rules that every stored username meets. */
export function usernameFormatProblems(username: string): string[] {
  const name = spellingOf(username);
  const problems = lineProblems(name, USERNAME_MAX_LENGTH);
  if (problems.length > 0) return problems;
  if (lengthOf(name) < USERNAME_MIN_LENGTH) return [tooShort(USERNAME_MIN_LENGTH)];
  if (name.includes('@')) return ['A username cannot contain "@".'];
  return /(?!\p{Join_Control})\p{Cf}/u.test(name) ? [HAS_INVISIBLE] : [];
}

/** The further rules for a username that is new, which keep it from passing for another. */
export function newUsernameProblems(username: string): string[] {
  if (PLAIN.test(username)) return [];
  const name = username.normalize('NFKC').replace(SHAPING, '');
  if (has(name, IGNORABLE) || has(name, BLANKS)) return [HAS_INVISIBLE];
  if (lengthOf(name.trim()) < USERNAME_MIN_LENGTH) return [tooShort(USERNAME_MIN_LENGTH)];
  return mixesScripts(name) ? ['A username cannot mix alphabets within a word.'] : [];
}

export function usernameProblems(username: string): string[] {
  const problems = usernameFormatProblems(username);
  return problems.length > 0 ? problems : newUsernameProblems(username);
}

/** The rules that every stored email meets. */
export function emailFormatProblems(email: string): string[] {
  const spelling = spellingOf(email);
  if (spelling === '') return [BLANK];
  if (lengthOf(spelling) > EMAIL_MAX_LENGTH) return [tooLong(EMAIL_MAX_LENGTH)];
  return EMAIL.test(email.trim()) ? [] : [NOT_AN_EMAIL];
}

/** The further rules for an email that is new: nothing invisible, and a domain that can exist. */
export function newEmailProblems(email: string): string[] {
  if (PLAIN.test(email)) return [];
  const [local, domain = ''] = splitEmail(email.trim());
  const isUnfit = has(local, IGNORABLE) || has(local, BLANKS) || !asciiDomainOf(domain);
  return isUnfit ? [NOT_AN_EMAIL] : [];
}

export function emailProblems(email: string): string[] {
  const problems = emailFormatProblems(email);
  return problems.length > 0 ? problems : newEmailProblems(email);
}
