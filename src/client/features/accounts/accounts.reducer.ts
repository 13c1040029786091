import type { Account } from '../../../contract/accounts.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import type { State } from '../../shared/store/slice.ts';

export const accounts = defineResource<Account[]>('accounts');

/** The one that is open. */
export const account = defineResource<Account, string>('account');

/** The version of the open account. A change sends it, so as not to overwrite a newer one. */
export const selectEtag = (state: State): string | undefined => account.select(state).etag;
