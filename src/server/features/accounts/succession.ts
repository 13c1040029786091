import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { anonymizeAccountEvents } from '../events/anonymize.ts';
import { holdsData } from './account-hooks.ts';
import { successionLetter } from './accounts.mails.ts';
import { type AccountRow, listAccounts, lockAccount, type MemberRow } from './accounts.queries.ts';
import { dissolve } from './accounts.service.ts';
import { activeAmong, hasManager, replaceMembers, storeMembers } from './membership.ts';

const BY_CHOICE = { areLeaving: true };

/**
 * Makes `staying` the account's members, and never refuses. If no active member is a manager, it
 * promotes `preferredHeir`, or else the active member who joined first. If nobody stays, it deletes
 * the account.
 */
async function handOver(
  tx: Transaction,
  account: AccountRow,
  staying: MemberRow[],
  preferredHeir?: MemberRow,
): Promise<void> {
  if (staying.length === 0) return dissolve(tx, account);
  const active = activeAmong(account, staying);
  const [longestStanding] = active.sort((a, b) => a.joinedAt - b.joinedAt);
  const heir = preferredHeir ?? longestStanding;
  // With no active member, nobody is promoted now. The first member to be activated will be.
  if (!heir || hasManager(active)) return storeMembers(tx, account, staying, BY_CHOICE);

  const others = staying.filter((member) => member !== heir);
  await storeMembers(tx, account, [{ id: heir.id, role: 'manager' }, ...others], BY_CHOICE);
  if (tx.config.accounts) await queueMail(tx, successionLetter(heir, account));
}

/**
 * The last manager must normally name a successor or delete the account before leaving. That is
 * waived for one who was added without an invitation: whoever added them becomes manager or, if
 * they are the only member and there are no files, the account is deleted. It is also waived if all
 * other members are deactivated.
 */
export async function leaveAccount(
  tx: Transaction,
  account: AccountRow,
  userId: string,
): Promise<void> {
  const leaver = account.members.find(({ id }) => id === userId);
  const staying = account.members.filter((member) => member !== leaver);
  const active = activeAmong(account, staying);
  const adder = active.find(({ id }) => id === leaver?.addedBy);
  const isFree =
    staying.length === 0
      ? Boolean(leaver?.addedBy) && !(await holdsData(tx, account.id))
      : leaver?.role !== 'manager' || adder !== undefined || active.length === 0;
  if (isFree) await handOver(tx, account, staying, adder);
  else await replaceMembers(tx, account, staying, BY_CHOICE);
}

async function forEachAccount(
  tx: Transaction,
  user: User,
  work: (account: AccountRow) => Promise<void>,
): Promise<void> {
  for (const { id } of await listAccounts(tx.db, user.id)) {
    const account = await lockAccount(tx, id);
    if (account) await work(account);
  }
}

/**
 * Removes a user who is being deleted from their accounts, and never refuses. Where they were the
 * only manager, the member who joined first is promoted. Where they were the only member, the
 * account is deleted.
 */
export const releaseAccounts = (tx: Transaction, user: User): Promise<void> =>
  forEachAccount(tx, user, async (account) => {
    const staying = account.members.filter(({ id }) => id !== user.id);
    await handOver(tx, account, staying);
    if (staying.length === 0) await anonymizeAccountEvents(tx.db, account.id);
  });

/** After a deactivation or an activation: gives each of the user's accounts an active manager. */
export const ensureManagers = (tx: Transaction, user: User): Promise<void> =>
  forEachAccount(tx, user, (account) => handOver(tx, account, account.members));
