import type { MemberParams, Role } from '../../../contract/accounts.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError, forbidden } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { deleteLapsedInvitations } from '../invitations/invitations.queries.ts';
import { lockPermitted } from './access.ts';
import type { AccountRow } from './accounts.queries.ts';
import { deleteMemberships, type Membership, putMemberships } from './members.queries.ts';

export const hasManager = (members: Membership[]): boolean =>
  members.some(({ role }) => role === 'manager');

function requireManager(members: Membership[]): void {
  if (members.length === 0) {
    const message = 'You are the only member. Invite somebody first, or delete the account.';
    throw new ApiError(409, 'last_member', message);
  }
  if (!hasManager(members)) {
    const message = 'An account needs a manager. Make somebody else a manager first.';
    throw new ApiError(409, 'last_manager', message);
  }
}

/** The one way that a locked account's membership changes, so that it always keeps a manager. */
export async function replaceMembers(
  tx: Transaction,
  account: AccountRow,
  members: Membership[],
): Promise<void> {
  requireManager(members);
  const before = new Map(account.members.map(({ id, role }) => [id, role]));
  const staying = new Set(members.map(({ id }) => id));
  const changed = members.filter(({ id, role }) => before.get(id) !== role);
  const gone = [...before.keys()].filter((id) => !staying.has(id));
  await putMemberships(tx.db, account.id, changed, tx.clock.now());
  await deleteMemberships(tx.db, account.id, gone);
  await deleteLapsedInvitations(tx.db, account.id);
}

function everybodyBut(account: AccountRow, userId: string): Membership[] {
  const others = account.members.filter(({ id }) => id !== userId);
  if (others.length === account.members.length) throw forbidden();
  return others;
}

export const setRole = (ctx: Context, actor: Actor, at: MemberParams, role: Role): Promise<void> =>
  transact(ctx, async (tx) => {
    const account = await lockPermitted(tx, actor, 'manage', at);
    await replaceMembers(tx, account, [
      ...everybodyBut(account, at.userId),
      { id: at.userId, role },
    ]);
  });

export const removeMember = (ctx: Context, actor: Actor, at: MemberParams): Promise<void> =>
  transact(ctx, async (tx) => {
    const account = await lockPermitted(tx, actor, 'remove_member', at);
    await replaceMembers(tx, account, everybodyBut(account, at.userId));
  });
