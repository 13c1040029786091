import { excludeOthers } from '../../db/migrate.ts';
import type { Db, User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { reachableRoles, ROLE_ADMIN } from '../../shared/roles.ts';
import { awaitsFirstPassword } from '../passwords/password-link.ts';
import { USER_FILTERS } from './filters.queries.ts';

export const isAdmin = ({ roles }: Pick<User, 'roles'>): boolean =>
  reachableRoles(roles).includes(ROLE_ADMIN);

/** Every admin, deactivated ones too. */
export async function listAdmins(db: Db): Promise<User[]> {
  const users = await db.selectFrom('users').selectAll().where(USER_FILTERS.admins).execute();
  // The filter is a `like`, which SQLite also matches in lower case.
  return users.filter(isAdmin);
}

export const isActiveAdmin = (user: User): boolean => user.enabled && isAdmin(user);

export const hasActiveAdmin = async (db: Db): Promise<boolean> =>
  (await listAdmins(db)).some(isActiveAdmin);

/**
 * Throws if `before` was an active admin and none is left, which rolls the change back. Call it last
 * in the transaction: it takes a lock, so that two removals at once cannot each count on the other.
 */
export async function requireAdminLeft(tx: Transaction, before: User): Promise<void> {
  if (!isActiveAdmin(before)) return;
  await excludeOthers(tx.db, 'foyer last admin');
  for (const admin of await listAdmins(tx.db)) {
    // An invitation may have gone to a mistyped email, so it counts only once it is accepted.
    if (admin.enabled && !(await awaitsFirstPassword(tx, admin))) return;
  }
  throw new ApiError(
    409,
    'last_admin',
    'This is the last admin. Make somebody else an admin first.',
  );
}
