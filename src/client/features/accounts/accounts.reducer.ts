import type { Account } from '../../../contract/accounts.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const accounts = defineResource<Account[]>('accounts');

/** The one that is open. */
export const account = defineResource<Account, string>('account');
