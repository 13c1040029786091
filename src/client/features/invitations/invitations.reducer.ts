import type { Invitation, InvitationPreview } from '../../../contract/invitations.ts';
import { defineResource } from '../../shared/resource/resource.ts';

/** Those that are pending in the open account. */
export const invitations = defineResource<Invitation[], string>('invitations');

/** The one whose link was opened. A login or a sign-up changes what it says, hence the `viewer`. */
export const invitation = defineResource<InvitationPreview, { token: string; viewer: string }>(
  'invitation',
);
