import type { Profile, ProfileChanges } from '../../../contract/profile.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { limit, spend } from '../../shared/rate-limits.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { HOUR, timestamp } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { lockActor } from '../auth/authenticate.ts';
import { assertProven } from '../auth/proof.ts';
import { changeEmail, sendVerification, verificationsTo } from '../email/email.service.ts';
import { dropPendingEmail } from '../email/pending-email.ts';
import { emitUserUpdated } from '../users/users.events.ts';
import { updateUser } from '../users/users.queries.ts';
import { nameProblems, takingNames, usernameColumns } from '../users/users.service.ts';

const changesByUser = limit('profile changes', 30, HOUR);

export const profileView = (user: User): Profile => ({
  id: user.id,
  username: user.username,
  email: user.email,
  emailVerified: user.emailVerified,
  pendingEmail: user.pendingEmail ?? undefined,
  hasPassword: user.passwordHash !== null,
  roles: reachableRoles(user.roles),
  createdAt: timestamp(user.createdAt),
});

async function setUsername(
  tx: Transaction,
  user: User,
  username: string,
  visit: Visit,
): Promise<void> {
  await updateUser(tx.db, user.id, usernameColumns(username));
  await recordEvent(tx, user.id, 'username_changed', visit, { username });
}

async function setEmail(tx: Transaction, user: User, email: string, visit: Visit): Promise<void> {
  // Another spelling of the same mailbox has the same key, so the key and any suffix stay as they
  // are.
  if (isSameMailbox(email, user.email)) {
    await updateUser(tx.db, user.id, { email });
    return emitUserUpdated(tx, user, 'email_changed', visit, { email });
  }
  if (tx.config.emailVerification === 'off') return changeEmail(tx, user, email, visit);
  await updateUser(tx.db, user.id, { pendingEmail: email });
  await sendVerification(tx, user.id, email);
  await recordEvent(tx, user.id, 'email_change_requested', visit, { email });
}

export async function updateProfile(
  ctx: Context,
  actor: Actor,
  input: ProfileChanges,
  visit: Visit,
): Promise<void> {
  // Unchanged values are not validated again: an imported name need not meet today's rules.
  const changed = (name: 'username' | 'email'): string | undefined =>
    input[name]?.trim() === actor[name] ? undefined : input[name]?.trim();
  const names = { username: changed('username'), email: changed('email') };

  await spend(ctx, changesByUser(actor.id));
  const problems = await nameProblems(ctx, names, actor.id);
  await assertProven(ctx, actor, input, visit, problems);
  if (names.email) await spend(ctx, verificationsTo(names.email));

  await takingNames(ctx, names, actor.id, () =>
    transact(ctx, async (tx) => {
      const user = await lockActor(tx, actor);
      if (names.username) await setUsername(tx, user, names.username, visit);
      if (names.email) await setEmail(tx, user, names.email, visit);
    }),
  );
}

export const cancelEmailChange = (ctx: Context, actor: Actor): Promise<void> =>
  transact(ctx, async (tx) => dropPendingEmail(tx, await lockActor(tx, actor)));
