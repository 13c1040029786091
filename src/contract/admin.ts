import { type Static, Type } from '@sinclair/typebox';
import { Field, PageQuery, Text, Timestamp } from './common.ts';
import { Proof } from './auth.ts';
import { EMAIL_MAX_LENGTH } from './limits.ts';
import { ProofInput } from './passwords.ts';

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

const USER_FILTERS = ['admins', 'deactivated', 'unconfirmed'] as const;
export type UserFilter = (typeof USER_FILTERS)[number];

export const UserSearch = Type.Object({
  search: Text({
    default: '',
    maxLength: EMAIL_MAX_LENGTH,
    description: 'An id, or the start of a username or an email',
  }),
  filter: Type.Optional(Type.Unsafe<UserFilter>(Type.String({ enum: USER_FILTERS }))),
  ...PageQuery.properties,
});
export type UserSearch = Static<typeof UserSearch>;

export const ManagedUserChanges = Type.Object(
  { enabled: Type.Boolean() },
  { additionalProperties: false },
);

export const NewUser = Type.Object(
  {
    username: Field(),
    email: Field(),
    password: Type.Optional(
      Text({ description: 'Without one, the person is mailed a link to choose it' }),
    ),
    roles: Type.Optional(Type.Array(Text(), { maxItems: 50 })),
  },
  { additionalProperties: false },
);
export type NewUser = Static<typeof NewUser>;

export const NewEmail = Type.Object(
  {
    email: Field(),
    emailVerified: Type.Optional(
      Type.Boolean({ description: 'True to vouch for the email, so that no link is mailed' }),
    ),
  },
  { additionalProperties: false },
);
export type NewEmail = Static<typeof NewEmail>;

export const RoleParams = Type.Object({ id: Text(), role: Text() });

export const LoginMethods = Type.Object({
  hasPassword: Type.Boolean(),
  hasSecondFactor: Type.Boolean(),
  others: Type.Array(Type.String(), { description: 'The names of passkeys and providers' }),
});
export type LoginMethods = Static<typeof LoginMethods>;

export const AdminProofNeeds = Type.Object({
  ...Proof.properties,
  needsCode: Type.Boolean({ description: 'True if the admin has an authenticator app' }),
});
export type AdminProofNeeds = Static<typeof AdminProofNeeds>;

export const AdminProofInput = Type.Object({ ...ProofInput.properties, code: Field() });
export type AdminProofInput = Static<typeof AdminProofInput>;

export const AdminProof = Type.Object({
  proof: Type.String({ description: 'Send it as the Admin-Proof header' }),
  expiresAt: Timestamp,
});
export type AdminProof = Static<typeof AdminProof>;
