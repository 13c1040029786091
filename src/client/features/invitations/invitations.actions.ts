import type { LinkInput } from '../../../contract/common.ts';
import type { InvitationInput, InvitationParams } from '../../../contract/invitations.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const inviteRequested = defineRequest<InvitationInput & { id: string }>('INVITE__REQUESTED');
export const invitationResendRequested = defineRequest<InvitationParams>(
  'INVITATION_RESEND__REQUESTED',
);
export const invitationRevokeRequested = defineRequest<InvitationParams>(
  'INVITATION_REVOKE__REQUESTED',
);
export const invitationAcceptRequested = defineRequest<LinkInput>('INVITATION_ACCEPT__REQUESTED');
