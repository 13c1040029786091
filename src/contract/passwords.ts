import { type Static, Type } from '@sinclair/typebox';
import { Field, Text } from './common.ts';
import { Assertion } from './webauthn.ts';

export const RepeatedPassword = Type.Object({ first: Field(), second: Field() }, { default: {} });
export type RepeatedPassword = Static<typeof RepeatedPassword>;

const secondFactor = (description: string): object => ({
  description: `${description}, if the proof needs a second factor`,
  'x-omit-if-valid': true,
});

/** What a sensitive change asks for. A user who has no password leaves that out. */
export const ProofInput = Type.Object({
  current_password: Field(),
  code: Type.Optional(Text(secondFactor('An app code or a recovery code'))),
  passkey: Type.Optional(
    Type.Object(Assertion.properties, secondFactor("A passkey's answer, in place of the code")),
  ),
});
export type ProofInput = Static<typeof ProofInput>;

export const ChangePasswordInput = Type.Object({
  ...ProofInput.properties,
  plainPassword: RepeatedPassword,
});
export type ChangePasswordInput = Static<typeof ChangePasswordInput>;

/** Whom to send a link to: a username or an email. */
export const RecipientInput = Type.Object({ username: Field() });
export type RecipientInput = Static<typeof RecipientInput>;

export const ResetPasswordInput = Type.Object({ token: Field(), plainPassword: RepeatedPassword });
export type ResetPasswordInput = Static<typeof ResetPasswordInput>;
