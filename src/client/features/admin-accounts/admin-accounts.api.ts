import type {
  ManagedAccount,
  ManagedAccountWithMembers,
  NewManager,
} from '../../../contract/admin-accounts.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';
import { firstPage } from '../admin/admin.api.ts';
import type { ListQuery } from '../admin/listQuery.ts';

export const searchAccounts = (api: Api, query: ListQuery): Answer<ManagedAccount[]> =>
  api.get(`/admin/accounts${firstPage(query)}`);

export const listUserAccounts = (api: Api, userId: string): Answer<ManagedAccount[]> =>
  api.get(path`/admin/accounts?userId=${userId}&limit=10`);

export const getAccount = (api: Api, id: string): Answer<ManagedAccountWithMembers> =>
  api.get(path`/admin/accounts/${id}`);

export const appointManager = (api: Api, id: string, input: NewManager): Answer =>
  api.post(path`/admin/accounts/${id}/manager`, input);
