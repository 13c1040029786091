import { type Static, Type } from '@sinclair/typebox';
import { Field } from './common.ts';

export const RepeatedPassword = Type.Object({ first: Field(), second: Field() }, { default: {} });
export type RepeatedPassword = Static<typeof RepeatedPassword>;

/** What a sensitive change asks for. A user who has no password leaves it out. */
export const ProofInput = Type.Object({ current_password: Field() });
export type ProofInput = Static<typeof ProofInput>;

export const ChangePasswordInput = Type.Object({
  current_password: Field(),
  plainPassword: RepeatedPassword,
});
export type ChangePasswordInput = Static<typeof ChangePasswordInput>;

/** Whom to send a link to: a username or an email. */
export const RecipientInput = Type.Object({ username: Field() });
export type RecipientInput = Static<typeof RecipientInput>;

export const ResetPasswordInput = Type.Object({ token: Field(), plainPassword: RepeatedPassword });
export type ResetPasswordInput = Static<typeof ResetPasswordInput>;
