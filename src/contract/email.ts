import { type Static, Type } from '@sinclair/typebox';
import { Field, Text } from './common.ts';

export const EmailCorrection = Type.Object({
  challenge: Text({ description: 'From the refusal `email_not_verified`' }),
  email: Field(),
});
export type EmailCorrection = Static<typeof EmailCorrection>;
