import { isDuplicate } from '../../db/errors.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { assertValid, type Problems } from '../../shared/form-errors.ts';
import { lookAlikesOf } from '../../shared/look-alikes.ts';
import { emailKeyOf, keyOf, usernameProblems } from '../../shared/names.ts';
import { enteredEmailProblems } from './email-policy.ts';
import { getEmailHolder, getUserByUsername } from './users.queries.ts';

interface Names {
  username?: string;
  email?: string;
}

type Newcomer = Pick<User, 'username' | 'email' | 'emailVerified' | 'passwordHash'>;

export const EMAIL_TAKEN = 'The email is already used.';

export const usernameColumns = (username: string): Pick<User, 'username' | 'usernameKey'> => ({
  username: username.trim(),
  usernameKey: keyOf(username),
});

export const emailColumns = (email: string): Pick<User, 'email' | 'emailKey'> => ({
  email: email.trim(),
  emailKey: emailKeyOf(email),
});

export const newUser = ({ ids, clock }: Context, newcomer: Newcomer): User => ({
  id: ids.next(),
  ...usernameColumns(newcomer.username),
  ...emailColumns(newcomer.email),
  emailVerified: newcomer.emailVerified,
  pendingEmail: null,
  passwordHash: newcomer.passwordHash,
  roles: [],
  enabled: true,
  createdAt: clock.now(),
});

/** Validates a username and an email, for a new user or for the existing user `ownId`. */
export async function nameProblems(
  ctx: Context,
  { username, email }: Names,
  ownId?: string,
): Promise<Problems> {
  const isTaken = (holder?: string): boolean => holder !== undefined && holder !== ownId;
  const problems: Problems = {};
  if (username !== undefined) {
    const holders = await Promise.all(
      [username, ...lookAlikesOf(username)].map((name) => getUserByUsername(ctx.db, name)),
    );
    const taken = holders.some((holder) => isTaken(holder?.id));
    problems.username = taken ? ['The username is already used.'] : usernameProblems(username);
  }
  if (email !== undefined) {
    const taken = isTaken(await getEmailHolder(ctx.db, email, ctx.clock.now()));
    problems.email = taken ? [EMAIL_TAKEN] : await enteredEmailProblems(ctx, email);
  }
  return problems;
}

/**
 * Runs a write that stores a username or an email. If another request has just taken one of them,
 * the unique violation becomes a form error on that field.
 */
export async function takingNames<T>(
  ctx: Context,
  names: Names,
  ownId: string,
  write: () => Promise<T>,
): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (isDuplicate(error)) assertValid(await nameProblems(ctx, names, ownId));
    throw error;
  }
}
