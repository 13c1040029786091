import type { Account } from '../../../contract/accounts.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import type { State } from '../../shared/store/slice.ts';

export const accounts = defineResource<Account[]>('accounts');

/** The account whose pages are open, loaded by its id. */
export const account = defineResource<Account, string>('account');

/** The open account's ETag. Sent as `If-Match`, it keeps a change from overwriting a newer one. */
export const selectEtag = (state: State): string | undefined => account.select(state).etag;
