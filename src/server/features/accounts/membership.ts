import type { Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { limit, spendQuietly } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import { getUser } from '../users/users.queries.ts';
import { listAccountHooks } from './account-hooks.ts';
import { emitMemberEvent } from './accounts.events.ts';
import { addedLetter } from './accounts.mails.ts';
import type { AccountRow } from './accounts.queries.ts';
import { requireRoom } from './limits.ts';
import { deleteMemberships, type Membership, putMemberships } from './members.queries.ts';

const noticesByPair = limit('added-to-account mails', 10, HOUR);

export const hasManager = (members: Membership[]): boolean =>
  members.some(({ role }) => role === 'manager');

/** Leaves out deactivated members, who do not count (rule 4 of docs/security.md). */
export function activeAmong<Member extends Membership>(
  account: AccountRow,
  members: Member[],
): Member[] {
  const deactivated = new Set(
    account.members.filter(({ enabled }) => !enabled).map(({ id }) => id),
  );
  return members.filter(({ id }) => !deactivated.has(id));
}

function requireManager(active: Membership[]): void {
  if (active.length === 0) {
    const message = 'You are the only member. Invite somebody first, or delete the account.';
    throw new ApiError(409, 'last_member', message);
  }
  if (!hasManager(active)) {
    const message = 'An account needs a manager. Make somebody else a manager first.';
    throw new ApiError(409, 'last_manager', message);
  }
}

/** Notifies users who were added without an invitation (rule 5 of docs/security.md). */
async function tellAdded(tx: Transaction, account: AccountRow, added: Membership[]): Promise<void> {
  for (const { id, addedBy } of added) {
    const [user, by] = addedBy ? [await getUser(tx.db, id), await getUser(tx.db, addedBy)] : [];
    if (!user || !by) continue;
    if (await spendQuietly(tx, noticesByPair(by.id, id))) {
      await queueMail(tx, addedLetter(user, account, by.username));
    }
  }
}

/**
 * Every change of an account's members goes through here, with the account locked. `areLeaving`
 * means that the removed members left by their own choice. `action` goes into the events of new
 * and changed members. The caller must ensure that a manager remains.
 */
export async function storeMembers(
  tx: Transaction,
  account: AccountRow,
  members: Membership[],
  { areLeaving = false, action }: { areLeaving?: boolean; action?: string } = {},
): Promise<void> {
  const before = new Map(account.members.map(({ id, role }) => [id, role]));
  const staying = new Set(members.map(({ id }) => id));
  const changed = members.filter(({ id, role }) => before.get(id) !== role);
  const gone = account.members.filter(({ id }) => !staying.has(id));
  await putMemberships(tx.db, account.id, changed, tx.clock.now());
  await deleteMemberships(
    tx.db,
    account.id,
    gone.map(({ id }) => id),
  );
  for (const member of changed) {
    const isNew = !before.has(member.id);
    const usual = isNew && member.addedBy ? 'added_to_account' : undefined;
    const type = isNew ? 'member.added' : 'member.updated';
    await emitMemberEvent(tx, type, account, member, action ?? usual);
  }
  for (const member of gone) await emitMemberEvent(tx, 'member.removed', account, member);
  // A removed member must not be able to rejoin with an old invitation. The exception is a member
  // who leaves with an unconfirmed email: that email, and so the invitation, may be somebody
  // else's.
  const barredEmails = gone
    .filter(({ emailVerified }) => emailVerified || !areLeaving)
    .map(({ email }) => email);
  for (const { membersChanged } of await listAccountHooks(tx)) {
    await membersChanged?.(tx, account.id, barredEmails);
  }
  await tellAdded(
    tx,
    account,
    changed.filter(({ id }) => !before.has(id)),
  );
}

/** Like `storeMembers`, but throws a 409 if no active manager would remain, or past a limit. */
export const replaceMembers: typeof storeMembers = async (tx, account, members, options) => {
  requireManager(activeAmong(account, members));
  await requireRoom(tx, account, members);
  await storeMembers(tx, account, members, options);
};
