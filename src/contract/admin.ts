import { type Static, Type } from '@sinclair/typebox';
import { PageQuery, Text, Timestamp } from './common.ts';
import { EMAIL_MAX_LENGTH } from './limits.ts';

/** A user as an admin sees them. */
export const ManagedUser = Type.Object({
  id: Type.String(),
  username: Type.String(),
  email: Type.String(),
  emailVerified: Type.Boolean(),
  enabled: Type.Boolean(),
  roles: Type.Array(Type.String(), { description: 'With all that they include' }),
  createdAt: Timestamp,
});
export type ManagedUser = Static<typeof ManagedUser>;

export const UserSearch = Type.Object({
  search: Text({
    default: '',
    maxLength: EMAIL_MAX_LENGTH,
    description: 'An id, or the start of a username or an email',
  }),
  ...PageQuery.properties,
});
export type UserSearch = Static<typeof UserSearch>;

export const ManagedUserChanges = Type.Object(
  { enabled: Type.Boolean() },
  { additionalProperties: false },
);
