import type { AccountSearch, ManagedAccount } from '../../../contract/admin-accounts.ts';
import { pageManagedAccounts } from '../../features/admin-accounts/admin-accounts.service.ts';
import { withExistingData } from '../existing-data.ts';
import type { Format } from '../output.ts';
import { printList } from '../print-list.ts';
import { requireUserId } from '../users/change.ts';

export interface ListFlags extends Format, Pick<AccountSearch, 'filter'> {
  search?: string;
  user?: string;
}

const cellsOf = (account: ManagedAccount): string[] => [
  account.id,
  account.createdAt.slice(0, 10),
  account.hasActiveManager ? 'managed' : 'unmanaged',
  String(account.memberCount),
  account.name,
];

export const list = ({ search = '', filter, user, ...format }: ListFlags): Promise<void> =>
  withExistingData(async (ctx) => {
    const userId = user === undefined ? undefined : await requireUserId(ctx, user);
    await printList(
      format,
      (page) => pageManagedAccounts(ctx, { ...page, search, filter, userId }),
      cellsOf,
    );
  });
