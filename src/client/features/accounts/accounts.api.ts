import type { Account, AccountChanges, NewAccount } from '../../../contract/accounts.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

const ifMatch = (etag?: string): { headers?: Record<string, string> } =>
  etag ? { headers: { 'If-Match': etag } } : {};

export const listAccounts = (api: Api): Answer<Account[]> => api.get('/accounts');

export const getAccount = (api: Api, id: string): Answer<Account> => api.get(path`/accounts/${id}`);

export const createAccount = (api: Api, input: NewAccount): Answer<Account> =>
  api.post('/accounts', input);

export const updateAccount = (
  api: Api,
  id: string,
  changes: AccountChanges,
  etag?: string,
): Answer => api.patch(path`/accounts/${id}`, changes, ifMatch(etag));

export const deleteAccount = (api: Api, id: string, etag?: string): Answer =>
  api.delete(path`/accounts/${id}`, undefined, ifMatch(etag));

/** @public @deprecated Earlier names, which forks may use. */
export { updateAccount as changeAccount };
