import type { RecipientInput } from '../../../contract/passwords.ts';
import type { ProfileChanges } from '../../../contract/profile.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const profileUpdateRequested = defineRequest<ProfileChanges>('PROFILE_UPDATE__REQUESTED');
export const emailChangeCancelRequested = defineRequest('EMAIL_CHANGE_CANCEL__REQUESTED');
/** Asks for a new confirmation link. The pages of `email` use it too. */
export const resendRequested = defineRequest<RecipientInput>('EMAIL_RESEND__REQUESTED');
