import { type Static, Type } from '@sinclair/typebox';
import { Field, LinkInput, Timestamp } from './common.ts';
import { RepeatedPassword } from './passwords.ts';

export const SetupLink = Type.Object({ expiresAt: Timestamp });
export type SetupLink = Static<typeof SetupLink>;

export const SetupInput = Type.Object({
  ...LinkInput.properties,
  username: Field(),
  email: Field(),
  plainPassword: RepeatedPassword,
});
export type SetupInput = Static<typeof SetupInput>;
