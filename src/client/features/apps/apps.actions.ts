import { defineRequest } from '../../shared/request/request.actions.ts';

export const appRevokeRequested = defineRequest<string>('APP_REVOKE__REQUESTED');

export interface Withdrawal {
  id: string;
  scope: string;
}

export const scopeWithdrawRequested = defineRequest<Withdrawal>('SCOPE_WITHDRAW__REQUESTED');
