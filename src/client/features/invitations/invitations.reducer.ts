import type { Invitation, InvitationPreview } from '../../../contract/invitations.ts';
import { defineResource } from '../../shared/resource/resource.ts';

/** The pending invitations of the open account. */
export const invitations = defineResource<Invitation[], string>('invitations');

/**
 * The invitation whose link was opened. `viewer` is the signed-in user's id, or '' for a visitor.
 * It is not sent: it makes the page load the invitation again after a login or a sign-up.
 */
export const invitation = defineResource<InvitationPreview, { token: string; viewer: string }>(
  'invitation',
);
