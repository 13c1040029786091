import { type Static, Type } from '@sinclair/typebox';
import { AccountSummary, Role } from './accounts.ts';
import { Field, Text, Timestamp } from './common.ts';

export const Invitation = Type.Object({
  id: Type.String(),
  email: Type.String(),
  role: Role,
  createdAt: Timestamp,
  expiresAt: Timestamp,
});
export type Invitation = Static<typeof Invitation>;

export const InvitationInput = Type.Object({
  email: Field(),
  role: { ...Role, default: 'member' },
});
export type InvitationInput = Static<typeof InvitationInput>;

export const InvitationParams = Type.Object({ id: Text(), invitationId: Text() });
export type InvitationParams = Static<typeof InvitationParams>;

/** What the holder of the mailed link may know before accepting. */
export const InvitationPreview = Type.Object({
  account: AccountSummary,
  sender: Type.String({ description: 'The username of whoever sent it' }),
  email: Type.String(),
  role: Role,
  userId: Type.Optional(Type.String({ description: 'Who has registered the invited address' })),
  joined: Type.Boolean({ description: 'That user is in the account already' }),
});
export type InvitationPreview = Static<typeof InvitationPreview>;
