import type { AccountSummary } from '../../../contract/accounts.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const accountCreateRequested = defineRequest<{ name: string }>('ACCOUNT_CREATE__REQUESTED');
export const accountRenameRequested = defineRequest<AccountSummary>('ACCOUNT_RENAME__REQUESTED');
export const accountDeleteRequested = defineRequest<{ id: string }>('ACCOUNT_DELETE__REQUESTED');
