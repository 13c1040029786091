import type { SetupInput } from '../../../contract/setup.ts';
import { excludeOthers } from '../../db/migrate.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { assertValid } from '../../shared/form-errors.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { ROLE_ADMIN } from '../../shared/roles.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { hashNewPassword } from '../auth/new-password.ts';
import { newPasswordProblems } from '../auth/password-rules.ts';
import { byUser, causedBy } from '../events/cause.ts';
import { logInNewcomer, type Registered } from '../registration/registration.service.ts';
import { insertUser } from '../users/users.queries.ts';
import { nameProblems, newUser, takingNames } from '../users/users.service.ts';
import { requireSetupLink } from './setup-links.ts';

async function enrolAdmin(
  tx: Transaction,
  admin: User,
  token: string,
  visit: Visit,
): Promise<Registered> {
  // Of two requests at once, the second waits here, and then finds its link gone.
  await excludeOthers(tx.db, 'foyer setup');
  await requireSetupLink(tx, token);
  await insertUser(tx.db, admin);
  await recordEvent(tx, admin.id, 'user_created', visit, { reason: 'setup' });
  await recordEvent(tx, admin.id, 'role_granted', visit, { role: ROLE_ADMIN });
  return logInNewcomer(tx, admin, 'password', visit);
}

/**
 * Whoever has the link can read the server's output. So this is not a sign-up: it takes no
 * invitation and no card, and the email counts as verified, as with `foyer users create`.
 */
export async function createFirstAdmin(
  ctx: Context,
  { token, plainPassword, ...names }: SetupInput,
  visit: Visit,
): Promise<Registered> {
  await requireSetupLink(ctx, token);
  assertValid({
    ...(await nameProblems(ctx, names)),
    ...(await newPasswordProblems(ctx.config, plainPassword)),
  });
  const passwordHash = await hashNewPassword(ctx, plainPassword.first);
  const admin = {
    ...newUser(ctx, { ...names, passwordHash, emailVerified: true }),
    roles: [ROLE_ADMIN],
  };
  return takingNames(ctx, names, admin.id, () =>
    transact(causedBy(ctx, byUser(admin.id, visit)), (tx) => enrolAdmin(tx, admin, token, visit)),
  );
}
