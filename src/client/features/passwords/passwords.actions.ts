import type { LinkInput } from '../../../contract/common.ts';
import type { ProofInput, RecipientInput } from '../../../contract/passwords.ts';
import type { NewPassword } from '../../shared/form/newPassword.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const passwordChangeRequested = defineRequest<ProofInput & NewPassword>(
  'PASSWORD_CHANGE__REQUESTED',
);
export const resetLinkRequested = defineRequest<RecipientInput>('RESET_LINK__REQUESTED');
export const passwordResetRequested = defineRequest<LinkInput & NewPassword>(
  'PASSWORD_RESET__REQUESTED',
);
export const firstPasswordRequested = defineRequest<LinkInput & NewPassword>(
  'FIRST_PASSWORD__REQUESTED',
);
/** Asks for a reset link for the signed-in user, who has no password yet. */
export const passwordLinkRequested = defineRequest('PASSWORD_LINK__REQUESTED');
