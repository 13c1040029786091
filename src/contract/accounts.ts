import { type Static, Type } from '@sinclair/typebox';
import { Field, Text, Timestamp } from './common.ts';
import { Profile } from './profile.ts';

declare module './settings.ts' {
  interface FeatureSettings {
    accounts: boolean;
  }
}

export const Role = Type.Unsafe<'manager' | 'member'>(Type.String({ enum: ['manager', 'member'] }));
export type Role = Static<typeof Role>;

export const Member = Type.Object({
  id: Type.String(),
  username: Type.String(),
  email: Type.String(),
  role: Role,
});
export type Member = Static<typeof Member>;

export const AccountSummary = Type.Object({ id: Type.String(), name: Type.String() });
export type AccountSummary = Static<typeof AccountSummary>;

export const Account = Type.Object({
  ...AccountSummary.properties,
  users: Type.Array(Member, { description: 'In the order they registered' }),
  createdAt: Timestamp,
});
export type Account = Static<typeof Account>;

export const UserWithAccounts = Type.Object({
  ...Profile.properties,
  accounts: Type.Array(AccountSummary),
});

const Users = Type.Array(Type.Object({ id: Text() }), {
  description: 'The whole membership. Newcomers become managers; those who stay keep their role.',
});

export const NewAccount = Type.Object({ name: Field(), users: Type.Optional(Users) });
export type NewAccount = Static<typeof NewAccount>;

export const AccountInput = Type.Object({ name: Field(), users: { ...Users, default: [] } });

export const AccountChanges = Type.Object({
  name: Type.Optional(Text()),
  users: Type.Optional(Users),
});
export type AccountChanges = Static<typeof AccountChanges>;

export const MemberParams = Type.Object({ id: Text(), userId: Text() });
export type MemberParams = Static<typeof MemberParams>;

export const MemberChanges = Type.Object({ role: Role });
