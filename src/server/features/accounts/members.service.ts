import type { MemberParams, Role } from '../../../contract/accounts.ts';
import { type Context, transact } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { lockPermitted } from './access.ts';
import type { AccountRow } from './accounts.queries.ts';
import type { Membership } from './members.queries.ts';
import { replaceMembers } from './membership.ts';
import { leaveAccount } from './succession.ts';

/** @public */
export { hasManager, replaceMembers } from './membership.ts';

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
    if (at.userId === actor.id) await leaveAccount(tx, account, actor.id);
    else await replaceMembers(tx, account, everybodyBut(account, at.userId));
  });
