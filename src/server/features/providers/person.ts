import type { IDToken } from 'openid-client';
import { EMAIL_MAX_LENGTH } from '../../../contract/limits.ts';
import { lineProblems } from '../../shared/form-errors.ts';
import { emailProblems, isSameMailbox, usernameProblems } from '../../shared/names.ts';

/** A user as a provider describes them. Only `issuer` and `subject` identify them. */
export interface Person {
  issuer: string;
  subject: string;
  email: string | null;
  emailVerified: boolean;
  username: string;
  /** An email or a name to show, so that the user can recognise their account at the provider. */
  label?: string;
}

type Claims = Record<string, unknown>;

/** The standard's own bounds for a subject: at most 255 ASCII characters. */
const SUBJECT = /^[ -~]{1,255}$/;

const isFit = (claim: unknown, problems: (text: string) => string[]): claim is string =>
  typeof claim === 'string' && claim.isWellFormed() && problems(claim).length === 0;

/** True if the ID token has both `email` and `email_verified`, so that userinfo is not needed. */
export const settlesEmail = (claims: IDToken): boolean =>
  Boolean(claims.email) && claims.email_verified !== undefined;

/** Merges in the userinfo claims. `email_verified` is kept only for the email that it refers to. */
export function withUserInfo(claims: IDToken, userInfo: Claims): Claims {
  if (typeof claims.email !== 'string' || !claims.email) {
    return { ...claims, email_verified: undefined, ...userInfo };
  }
  const { email = claims.email, email_verified: isVerified } = userInfo;
  const isSameEmail = typeof email === 'string' && isSameMailbox(email, claims.email);
  return { ...userInfo, ...claims, email_verified: isSameEmail && isVerified };
}

/**
 * `profile` holds the other claims. Values that Foyer's own validation would refuse are dropped.
 */
export function personOf({ iss, sub }: Pick<IDToken, 'iss' | 'sub'>, profile: Claims): Person {
  if (!SUBJECT.test(sub)) throw new Error('The provider sent a malformed subject.');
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
