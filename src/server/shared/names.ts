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
/**
 * Persian, Indic scripts, Mongolian and emoji need these. A name keeps them, but its key does not.
 */
const SHAPING = /[\p{Join_Control}\p{Variation_Selector}]/gu;

const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/**
 * A name normalised less than by `keyOf`: `weiß` and `weiss` stay different. It tells apart two
 * users who share a key.
 */
export const spellingOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/**
 * Case folding. Passing through upper case turns ß into ss, and ı into i. Lower-casing İ leaves a
 * combining dot, which is removed.
 */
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
 * A name's "key": the normalised form by which a username or an email is indexed and looked up. The
 * name itself is shown as it was typed. Keys are stored, so changing these rules needs a migration.
 */
export function keyOf(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  const [local, domain] = splitEmail(name.trim(), name.trim().search(LAST_AT));
  // A domain is not folded: `straße.test` and `strasse.test` can have different owners.
  const rest = domain === undefined ? '' : `@${unicodeDomainOf(domain) ?? spellingOf(domain)}`;
  return (fold(local) + rest).replace(/\s+/g, ' ').trim();
}

/** The normalised form by which an email is indexed and looked up. */
export const emailKeyOf = (email: string): string => keyOf(email);

/** The SMTP recipient for an email: its local part as typed, and its domain in ASCII form. */
export function recipientOf(email: string): string {
  const [local, domain] = splitEmail(email.trim());
  return domain === undefined ? local : `${local}@${asciiDomainOf(domain) ?? domain}`;
}

/** Ignores only ASCII case. Which other characters are equal is up to the receiving server. */
const mailboxOf = (email: string): string =>
  recipientOf(email).replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Stricter than equal keys: `ａda@` has the key of `ada@`, but its mail goes elsewhere. */
export const isSameMailbox = (one: string, other: string): boolean =>
  one.includes('@') && mailboxOf(one) === mailboxOf(other);

/**
 * Like `isSameMailbox`, but also true for `zoë@` and `ZOË@`: a server that accepts such letters
 * most likely ignores their case.
 */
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

/** Extra rules for a new username, which keep it from imitating another. */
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

/** Extra rules for a new email: no invisible characters, and a valid domain. */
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
