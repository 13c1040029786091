import { type Static, Type } from '@sinclair/typebox';
import { Field, Text, Timestamp } from './common.ts';
import { ProofInput } from './passwords.ts';

export const Profile = Type.Object({
  id: Type.String(),
  username: Type.String(),
  email: Type.String(),
  emailVerified: Type.Boolean(),
  pendingEmail: Type.Optional(Type.String({ description: 'A new address, not yet confirmed' })),
  hasPassword: Type.Boolean(),
  roles: Type.Array(Type.String()),
  createdAt: Timestamp,
});
export type Profile = Static<typeof Profile>;

export const ProfileInput = Type.Object({
  username: Field(),
  email: Field(),
  ...ProofInput.properties,
});

export const ProfileChanges = Type.Object({
  username: Type.Optional(Text()),
  email: Type.Optional(Text()),
  ...ProofInput.properties,
});
export type ProfileChanges = Static<typeof ProfileChanges>;
