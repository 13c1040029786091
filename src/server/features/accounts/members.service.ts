import type { MemberParams, Role } from '../../../contract/accounts.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError, forbidden } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { deleteLapsedInvitations } from '../invitations/invitations.queries.ts';
import { lockPermitted } from './access.ts';
import type { Team } from './accounts.queries.ts';
import { deleteSeats, putSeats, type Seat } from './members.queries.ts';

export const hasManager = (seats: Seat[]): boolean => seats.some(({ role }) => role === 'manager');

function requireManager(seats: Seat[]): void {
  if (seats.length === 0) {
    const message = 'You are the only member. Invite somebody first, or delete the account.';
    throw new ApiError(409, 'last_member', message);
  }
  if (!hasManager(seats)) {
    const message = 'An account needs a manager. Make somebody else a manager first.';
    throw new ApiError(409, 'last_manager', message);
  }
}

/** The one way that a locked account's membership changes, so that it always keeps a manager. */
export async function replaceMembers(tx: Transaction, team: Team, seats: Seat[]): Promise<void> {
  requireManager(seats);
  const before = new Map(team.members.map(({ id, role }) => [id, role]));
  const staying = new Set(seats.map(({ id }) => id));
  const changed = seats.filter(({ id, role }) => before.get(id) !== role);
  const gone = [...before.keys()].filter((id) => !staying.has(id));
  await putSeats(tx.db, team.id, changed, tx.clock.now());
  await deleteSeats(tx.db, team.id, gone);
  await deleteLapsedInvitations(tx.db, team.id);
}

function everybodyBut(team: Team, userId: string): Seat[] {
  const others = team.members.filter(({ id }) => id !== userId);
  if (others.length === team.members.length) throw forbidden();
  return others;
}

export const setRole = (ctx: Context, actor: Actor, at: MemberParams, role: Role): Promise<void> =>
  transact(ctx, async (tx) => {
    const team = await lockPermitted(tx, actor, 'manage', at);
    await replaceMembers(tx, team, [...everybodyBut(team, at.userId), { id: at.userId, role }]);
  });

export const removeMember = (ctx: Context, actor: Actor, at: MemberParams): Promise<void> =>
  transact(ctx, async (tx) => {
    const team = await lockPermitted(tx, actor, 'remove_member', at);
    await replaceMembers(tx, team, everybodyBut(team, at.userId));
  });
