import type { LinkInput } from '../../../contract/common.ts';
import type { EmailCorrection } from '../../../contract/email.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const verifyRequested = defineRequest<LinkInput>('EMAIL_VERIFY__REQUESTED');
export const undoRequested = defineRequest<LinkInput>('EMAIL_UNDO__REQUESTED');
export const disownRequested = defineRequest<LinkInput>('EMAIL_DISOWN__REQUESTED');
export const correctionRequested = defineRequest<EmailCorrection>('EMAIL_CORRECTION__REQUESTED');

export { resendRequested } from '../profile/profile.actions.ts';
