import type { IDToken } from 'openid-client';
import { emailProblems, usernameProblems } from '../../shared/names.ts';

/** Whom a provider vouches for. Only `issuer` and `subject` say who it is. */
export interface Person {
  issuer: string;
  subject: string;
  email: string | null;
  emailVerified: boolean;
  username: string;
}

/** The standard's own bounds for a subject: at most 255 ASCII characters. */
const SUBJECT = /^[ -~]{1,255}$/;

const isFit = (claim: unknown, problems: (text: string) => string[]): claim is string =>
  typeof claim === 'string' && claim.isWellFormed() && problems(claim).length === 0;

/** `profile` holds the other claims. Those that would not pass in Foyer's own form are left out. */
export function personOf({ iss, sub }: IDToken, profile: Record<string, unknown>): Person {
  if (!SUBJECT.test(sub)) throw new Error('The ID token has a malformed subject.');
  const email = isFit(profile.email, emailProblems) ? profile.email.trim() : null;
  const usernames = [profile.preferred_username, email?.split('@')[0]];
  return {
    issuer: iss,
    subject: sub,
    email,
    // Some providers send the boolean as a string.
    emailVerified: profile.email_verified === true || profile.email_verified === 'true',
    username: usernames.find((name) => isFit(name, usernameProblems)) ?? '',
  };
}
