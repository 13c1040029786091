import type { LoginMethods, NewUser } from '../../../contract/admin.ts';
import type { User } from '../../db/schema.ts';
import { type Context, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { assertValid } from '../../shared/form-errors.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { isRoleName, ROLE_NAME_RULE, ROLE_USER } from '../../shared/roles.ts';
import { HOUR } from '../../shared/time.ts';
import { hashNewPassword } from '../auth/new-password.ts';
import { passwordProblems } from '../auth/password-rules.ts';
import { listWaysIn } from '../auth/recovery.ts';
import { hasSecondFactor, listEnforcedFactors } from '../auth/second-factors.ts';
import { sendVerification } from '../email/email.service.ts';
import { speaksForUser } from '../email/unconfirmed.ts';
import { sendPasswordLink } from '../passwords/password-link.ts';
import { setPassword } from '../passwords/passwords.service.ts';
import { revokeAccess } from '../sessions/sessions.service.ts';
import { insertUser } from '../users/users.queries.ts';
import { nameProblems, newUser, takingNames } from '../users/users.service.ts';
import { actAs, actOn, type Operator, recordDeed, requireRank } from './operator.ts';

const linksByUser = limit('password links by operators', 10, HOUR);

async function hashIfAllowed(ctx: Context, password: string): Promise<string> {
  assertValid({ password: await passwordProblems(ctx.config, password) });
  return hashNewPassword(ctx, password, 'password');
}

const roleProblems = (roles: string[]): string[] =>
  roles.every(isRoleName) ? [] : [ROLE_NAME_RULE];

/**
 * Asks for the password only once the username and email are valid. Without `askPassword`, the
 * person is mailed a link to choose one. With it, the email counts as verified unless `names` says no.
 */
export async function createUser(
  ctx: Context,
  by: Operator,
  { roles, ...names }: Pick<User, 'username' | 'email' | 'roles'> & { emailVerified?: boolean },
  askPassword?: () => Promise<string>,
): Promise<User> {
  assertValid(await nameProblems(ctx, names));
  const passwordHash = askPassword ? await hashIfAllowed(ctx, await askPassword()) : null;
  const emailVerified = passwordHash !== null && names.emailVerified !== false;
  const user = { ...newUser(ctx, { ...names, passwordHash, emailVerified }), roles };
  await takingNames(ctx, names, user.id, () =>
    actAs(ctx, by, async (tx) => {
      await requireRank(tx, by, user);
      await insertUser(tx.db, user);
      await recordDeed(tx, by, user, 'user_created');
      for (const role of roles) await recordDeed(tx, by, user, 'role_granted', role);
      if (!askPassword) await sendPasswordLink(tx, user);
      else if (!emailVerified && tx.config.emailVerification !== 'off') {
        await sendVerification(tx, user.id, user.email);
      }
    }),
  );
  return user;
}

/** Like `createUser`, for a form: it reports the problems of all fields at once. */
export async function addUser(ctx: Context, by: Operator, input: NewUser): Promise<User> {
  const { password, roles = [], ...names } = input;
  assertValid({
    ...(await nameProblems(ctx, names)),
    password: password === undefined ? [] : await passwordProblems(ctx.config, password),
    roles: roleProblems(roles),
  });
  // An admin needs no proof for this, so they must not get a login with anybody's verified email.
  const emailVerified = by.admin === undefined;
  const wanted = {
    ...names,
    emailVerified,
    roles: [...new Set(roles)].filter((role) => role !== ROLE_USER),
  };
  return createUser(ctx, by, wanted, password ? () => Promise.resolve(password) : undefined);
}

export async function mailPasswordLink(ctx: Context, by: Operator, id: string): Promise<boolean> {
  await spend(ctx, linksByUser(id));
  return actOn(ctx, by, id, async (tx, user) => {
    if (!user.enabled) throw new ApiError(409, 'user_deactivated', 'Activate this user first.');
    if (!(await speaksForUser(tx, user, user.email))) {
      const message = 'This user has no email, or is correcting it. Set their email first.';
      throw new ApiError(409, 'no_email', message);
    }
    await sendPasswordLink(tx, user);
    await recordDeed(tx, by, user, 'password_reset_requested');
    return true;
  });
}

export const readLoginMethods = (ctx: Context, user: User): Promise<LoginMethods> =>
  transact(ctx, async (tx) => ({
    hasPassword: user.passwordHash !== null,
    hasSecondFactor: await hasSecondFactor(tx, user),
    others: (await listWaysIn(tx, user)).map(({ name }) => name),
  }));

export async function replacePassword(
  ctx: Context,
  by: Operator,
  id: string,
  password: string,
): Promise<boolean> {
  const passwordHash = await hashIfAllowed(ctx, password);
  return actOn(ctx, by, id, async (tx, user) => {
    await setPassword(tx, user, passwordHash);
    await recordDeed(tx, by, user, 'password_set');
    return true;
  });
}

/** The sessions end too: one of them may be on the phone that was lost. */
export const resetSecondFactor = (ctx: Context, by: Operator, id: string): Promise<boolean> =>
  actOn(ctx, by, id, async (tx, user) => {
    const factors = await listEnforcedFactors(tx, user);
    if (factors.length === 0) return false;
    for (const { reset } of factors) await reset(tx, user, by.visit);
    await revokeAccess(tx, id);
    await recordDeed(tx, by, user, 'second_factor_reset');
    return true;
  });
