import type { Member } from '../../../contract/accounts.ts';
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { type AccountRow, listAccounts, lockAccount } from './accounts.queries.ts';
import { dissolve } from './accounts.service.ts';
import { hasManager, replaceMembers } from './members.service.ts';

const successionLetter = (heir: Member, account: AccountRow): Letter =>
  letterTo(heir, {
    subject: 'You now manage an account',
    paragraphs: [`The last manager of "${account.name}" is gone, so you are its manager now.`],
    action: {
      label: 'Open the account',
      path: `/accounts/${encodeURIComponent(account.id)}/members`,
    },
  });

async function bequeath(tx: Transaction, account: AccountRow, user: User): Promise<void> {
  const staying = account.members.filter(({ id }) => id !== user.id);
  if (hasManager(staying)) return;
  const [heir, ...others] = staying.sort(
    (a, b) => Number(b.enabled) - Number(a.enabled) || a.joinedAt - b.joinedAt,
  );
  if (!heir) return dissolve(tx, account);
  await replaceMembers(tx, account, [{ id: heir.id, role: 'manager' }, ...others]);
  await queueMail(tx, successionLetter(heir, account));
}

/**
 * For a user who is being deleted, which is never refused. An account that they alone managed goes
 * to its longest-standing member, and one that they alone were in goes with them.
 */
export async function releaseAccounts(tx: Transaction, user: User): Promise<void> {
  for (const { id } of await listAccounts(tx.db, user.id)) {
    const account = await lockAccount(tx, id);
    if (account) await bequeath(tx, account, user);
  }
}
