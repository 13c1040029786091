import type { Transaction } from '../../shared/context.ts';
import { emitEvent } from '../events/emit.ts';
import type { AccountRow } from './accounts.queries.ts';
import type { Membership } from './members.queries.ts';

type Named = Pick<AccountRow, 'id' | 'name'>;

export const emitAccountEvent = (
  tx: Transaction,
  type: 'account.created' | 'account.updated' | 'account.deleted',
  { id, name }: Named,
): Promise<void> =>
  emitEvent(tx, type, {
    subject: { type: 'account', id },
    data: { accountId: id, accountName: name },
  });

export const emitMemberEvent = (
  tx: Transaction,
  type: 'member.added' | 'member.updated' | 'member.removed',
  account: Named,
  { id, role }: Membership,
  action?: string,
): Promise<void> =>
  emitEvent(tx, type, {
    action,
    subject: { type: 'user', id },
    data: { userId: id, accountId: account.id, accountName: account.name, role },
    isActivity: action === 'added_to_account',
  });
