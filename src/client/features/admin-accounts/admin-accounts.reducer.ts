import type {
  ManagedAccount,
  ManagedAccountWithMembers,
} from '../../../contract/admin-accounts.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import type { ListQuery } from '../admin/listQuery.ts';

export const foundAccounts = defineResource<ManagedAccount[], ListQuery>('foundAccounts');
export const userAccounts = defineResource<ManagedAccount[], string>('userAccounts');
export const managedAccount = defineResource<ManagedAccountWithMembers, string>('managedAccount');
