import type { ManagedUser, UserFilter } from '../../../contract/admin.ts';
import { userView } from '../../features/admin/admin.service.ts';
import { pageUsers } from '../../features/admin/search.queries.ts';
import { withExistingData } from '../existing-data.ts';
import type { Format } from '../output.ts';
import { printList } from '../print-list.ts';

export interface ListFlags extends Format {
  search?: string;
  filter?: UserFilter;
  role?: string;
}

function cellsOf({ id, createdAt, enabled, username, email, roles }: ManagedUser): string[] {
  const status = enabled ? 'active' : 'deactivated';
  return [id, createdAt.slice(0, 10), status, username, email, roles.join(',')];
}

export const list = ({ search = '', filter, role, ...format }: ListFlags): Promise<void> =>
  withExistingData(({ db }) =>
    printList(
      format,
      async (query) => {
        const { items, next } = await pageUsers(db, { ...query, search, filter });
        const users = items.map(userView).filter(({ roles }) => !role || roles.includes(role));
        return { items: users, next };
      },
      cellsOf,
    ),
  );
