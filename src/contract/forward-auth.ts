import { type Static, Type } from '@sinclair/typebox';
import { Text } from './common.ts';

/** A misspelt or empty condition is an error, because ignoring it would let everybody in. */
export const ForwardAuthQuery = Type.Object(
  {
    account: Type.Optional(Text({ minLength: 1, description: 'Admit only its members' })),
    role: Type.Optional(Text({ minLength: 1, description: 'Admit only those who have it' })),
  },
  { additionalProperties: false },
);
export type ForwardAuthQuery = Static<typeof ForwardAuthQuery>;
