import { type Static, Type } from '@sinclair/typebox';

/** The errors of one field, or of the whole form. A valid field is `{}`. */
export interface FormErrors {
  errors?: string[];
  children?: Record<string, FormErrors>;
}

export const ErrorReply = Type.Object(
  {
    code: Type.Integer({ description: 'The HTTP status' }),
    message: Type.String(),
    type: Type.String({ description: 'A stable code' }),
    errors: Type.Optional(Type.Array(Type.String(), { description: 'Form-wide problems' })),
    children: Type.Optional(
      Type.Unsafe<Record<string, FormErrors>>({
        type: 'object',
        additionalProperties: true,
        description: 'For each field of the form, its `errors` or its own `children`',
      }),
    ),
  },
  { additionalProperties: true, description: 'An error' },
);
export type ErrorReply = Static<typeof ErrorReply>;
