import { type Static, Type } from '@sinclair/typebox';
import { AccountSummary, Member } from './accounts.ts';
import { Field, PageQuery, Text, Timestamp } from './common.ts';

/** An account as an admin sees it in a list. */
export const ManagedAccount = Type.Object({
  ...AccountSummary.properties,
  memberCount: Type.Integer(),
  hasActiveManager: Type.Boolean(),
  createdAt: Timestamp,
});
export type ManagedAccount = Static<typeof ManagedAccount>;

export const ManagedAccountWithMembers = Type.Object({
  ...ManagedAccount.properties,
  members: Type.Array(Type.Object({ ...Member.properties, enabled: Type.Boolean() })),
});
export type ManagedAccountWithMembers = Static<typeof ManagedAccountWithMembers>;

export const AccountSearch = Type.Object({
  search: Text({ default: '', maxLength: 255, description: 'An id, or the start of a name' }),
  filter: Type.Optional(Type.Unsafe<'unmanaged'>(Type.String({ enum: ['unmanaged'] }))),
  userId: Type.Optional(Text({ description: "Only this user's accounts" })),
  ...PageQuery.properties,
});
export type AccountSearch = Static<typeof AccountSearch>;

/** `user` is an id, a username or an email. */
export const NewManager = Type.Object({ user: Field() }, { additionalProperties: false });
export type NewManager = Static<typeof NewManager>;
