import type { ManagedUser } from '../../../contract/admin.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, notFound } from '../../shared/errors.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { timestamp } from '../../shared/time.ts';
import { revokeAccess } from '../sessions/sessions.service.ts';
import { eraseUser } from '../users/deletion.ts';
import { getUser, updateUser } from '../users/users.queries.ts';
import { requireAdminLeft } from './last-admin.ts';
import { actOn, logAdminAction, type Operator, recordDeed, requireRank } from './operator.ts';

export const userView = (user: User): ManagedUser => ({
  id: user.id,
  username: user.username,
  email: user.email,
  emailVerified: user.emailVerified,
  enabled: user.enabled,
  roles: reachableRoles(user.roles),
  createdAt: timestamp(user.createdAt),
});

export async function requireUser({ db }: Context, id: string): Promise<User> {
  const user = await getUser(db, id);
  if (!user) throw notFound();
  return user;
}

/**
 * The command line may shut the last admin out, who could be an intruder. It can always make another.
 */
async function guardLastAdmin(tx: Transaction, by: Operator, before: User): Promise<void> {
  if (by.admin ?? by.apiKey) await requireAdminLeft(tx, before);
}

/** Returns false if there was nothing to change, as `grantRole` and `revokeRole` do. */
export function setEnabled(
  ctx: Context,
  by: Operator,
  id: string,
  enabled: boolean,
): Promise<boolean> {
  return actOn(ctx, by, id, async (tx, user) => {
    if (user.enabled === enabled) return false;
    if (user.id === by.admin?.id) {
      throw new ApiError(409, 'own_user', 'You cannot deactivate yourself. Ask another admin.');
    }
    await updateUser(tx.db, id, { enabled });
    await revokeAccess(tx, id);
    for (const feature of await tx.features()) {
      await feature.enabledChanged?.(tx, { ...user, enabled });
    }
    await recordDeed(tx, by, user, enabled ? 'user_activated' : 'user_deactivated');
    await guardLastAdmin(tx, by, user);
    return true;
  });
}

export const grantRole = (ctx: Context, by: Operator, id: string, role: string): Promise<boolean> =>
  actOn(ctx, by, id, async (tx, user) => {
    await requireRank(tx, by, { ...user, roles: [role] });
    if (user.roles.includes(role) || reachableRoles([]).includes(role)) return false;
    await updateUser(tx.db, id, { roles: JSON.stringify([...user.roles, role]) });
    await recordDeed(tx, by, user, 'role_granted', role);
    return true;
  });

export function revokeRole(ctx: Context, by: Operator, id: string, role: string): Promise<boolean> {
  return actOn(ctx, by, id, async (tx, user) => {
    const others = user.roles.filter((held) => held !== role);
    if (reachableRoles(others).includes(role)) {
      const source = others.find((held) => reachableRoles([held]).includes(role));
      const reason = reachableRoles([]).includes(role)
        ? `Every user has ${role}.`
        : `${role} comes with this user's ${source}. Take that away first.`;
      throw new ApiError(409, 'role_included', reason);
    }
    if (others.length === user.roles.length) {
      if (role.startsWith('ROLE_')) return false;
      // An imported role may have any name, but this is more likely "admin" for ROLE_ADMIN.
      throw new ApiError(400, 'unknown_role', 'This user has no such role. Most start with ROLE_.');
    }
    await updateUser(tx.db, id, { roles: JSON.stringify(others) });
    await recordDeed(tx, by, user, 'role_revoked', role);
    await guardLastAdmin(tx, by, user);
    return true;
  });
}

/** An admin who ends their own sessions keeps the one that they are using. */
export const endSessions = (ctx: Context, by: Operator, id: string): Promise<void> =>
  actOn(ctx, by, id, async (tx, user) => {
    await revokeAccess(tx, id, { except: by.admin?.sessionId });
    await recordDeed(tx, by, user, 'all_sessions_ended');
  });

export const removeUser = (ctx: Context, by: Operator, id: string): Promise<void> =>
  actOn(ctx, by, id, async (tx, user) => {
    if (user.id === by.admin?.id) {
      throw new ApiError(409, 'own_user', 'To delete yourself, use your own settings.');
    }
    await eraseUser(tx, user);
    await requireAdminLeft(tx, user);
    logAdminAction(tx, by, { type: 'user_deleted', userId: id });
  });
