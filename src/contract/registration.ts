import { type Static, Type } from '@sinclair/typebox';
import { Field, Text } from './common.ts';
import { RepeatedPassword } from './passwords.ts';

/** The fields that every kind of sign-up sends, with a password or through a provider. */
export const Application = Type.Object({
  username: Field(),
  email: Field(),
  invitation: Type.Optional(Text({ description: 'The token from an invitation link' })),
  card: Type.Optional(
    Text({ maxLength: 255, description: "A Stripe ConfirmationToken's id, if a card is required" }),
  ),
});
export type Application = Static<typeof Application>;

export const RegisterInput = Type.Object({
  ...Application.properties,
  plainPassword: RepeatedPassword,
});
export type RegisterInput = Static<typeof RegisterInput>;

/** Takes the place of `RegisterInput` under `EMAIL_LOGIN=on`. */
export const OptionalPasswordInput = Type.Object({
  ...Application.properties,
  plainPassword: Type.Optional(
    Type.Object(RepeatedPassword.properties, {
      description: 'Without it, the user logs in with mailed codes',
    }),
  ),
});

export const RegisterReply = Type.Object({
  msg: Type.String(),
  token: Type.Optional(Type.String({ description: 'Absent while the login waits at a step' })),
  type: Type.Optional(Type.String({ description: '`second_factor_setup_required`, if it is' })),
  challenge: Type.Optional(Type.String({ description: 'For setting up that second factor' })),
});
export type RegisterReply = Static<typeof RegisterReply>;
