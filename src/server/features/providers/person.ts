import type { IDToken } from 'openid-client';
import { EMAIL_MAX_LENGTH } from '../../../contract/limits.ts';
import { lineProblems } from '../../shared/form-errors.ts';
import { emailProblems, isSameMailbox, usernameProblems } from '../../shared/names.ts';

/** Whom a provider vouches for. Only `issuer` and `subject` say who it is. */
export interface Person {
  issuer: string;
  subject: string;
  email: string | null;
  emailVerified: boolean;
  username: string;
  /** What its owner would know the account by. */
  label?: string;
}

type Claims = Record<string, unknown>;

/** The standard's own bounds for a subject: at most 255 ASCII characters. */
const SUBJECT = /^[ -~]{1,255}$/;

const isFit = (claim: unknown, problems: (text: string) => string[]): claim is string =>
  typeof claim === 'string' && claim.isWellFormed() && problems(claim).length === 0;

/** Whether the ID token alone says all that Foyer uses of an email. */
export const settlesEmail = (claims: IDToken): boolean =>
  Boolean(claims.email) && claims.email_verified !== undefined;

/** `email_verified` counts only for the email that it was stated of. */
export function withUserInfo(claims: IDToken, userInfo: Claims): Claims {
  if (typeof claims.email !== 'string' || !claims.email) {
    return { ...claims, email_verified: undefined, ...userInfo };
  }
  const { email = claims.email, email_verified: isVerified } = userInfo;
  const isSameEmail = typeof email === 'string' && isSameMailbox(email, claims.email);
  return { ...userInfo, ...claims, email_verified: isSameEmail && isVerified };
}

/** `profile` holds the other claims. Those that would not pass in Foyer's own form are left out. */
export function personOf({ iss, sub }: IDToken, profile: Claims): Person {
  if (!SUBJECT.test(sub)) throw new Error('The ID token has a malformed subject.');
  const email = isFit(profile.email, emailProblems) ? profile.email.trim() : null;
  const usernames = [profile.preferred_username, email?.split('@')[0]];
  const labels = [email, profile.preferred_username, profile.name];
  return {
    issuer: iss,
    subject: sub,
    email,
    // Some providers send the boolean as a string.
    emailVerified: profile.email_verified === true || profile.email_verified === 'true',
    username: usernames.find((name) => isFit(name, usernameProblems)) ?? '',
    label: labels.find((label) => isFit(label, (text) => lineProblems(text, EMAIL_MAX_LENGTH))),
  };
}
