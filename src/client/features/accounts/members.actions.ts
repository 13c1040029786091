import type { MemberParams, Role } from '../../../contract/accounts.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const memberAddRequested = defineRequest<MemberParams>('MEMBER_ADD__REQUESTED');
export const roleChangeRequested = defineRequest<MemberParams & { role: Role }>(
  'ROLE_CHANGE__REQUESTED',
);
export const memberRemoveRequested = defineRequest<MemberParams>('MEMBER_REMOVE__REQUESTED');
export const accountLeaveRequested = defineRequest<MemberParams>('ACCOUNT_LEAVE__REQUESTED');
