import { type Static, Type } from '@sinclair/typebox';
import { API_KEY_MAX_DAYS } from './api-keys.limits.ts';
import { Field, Timestamp } from './common.ts';

export const ApiKey = Type.Object({
  id: Type.String(),
  name: Type.String(),
  readOnly: Type.Boolean(),
  createdBy: Type.Optional(
    Type.Object(
      { id: Type.String(), username: Type.String() },
      { description: 'Absent for a key from the command line' },
    ),
  ),
  createdAt: Timestamp,
  expiresAt: Type.Optional(Timestamp),
  lastUsedAt: Type.Optional(Timestamp),
});
export type ApiKey = Static<typeof ApiKey>;

export const ApiKeyWithSecret = Type.Object({
  ...ApiKey.properties,
  key: Type.String({ description: 'The bearer token. It is shown only this once.' }),
});
export type ApiKeyWithSecret = Static<typeof ApiKeyWithSecret>;

export const NewApiKey = Type.Object(
  {
    name: Field(),
    readOnly: Type.Optional(Type.Boolean()),
    expiresInDays: Type.Optional(Type.Integer({ minimum: 1, maximum: API_KEY_MAX_DAYS })),
  },
  { additionalProperties: false },
);
export type NewApiKey = Static<typeof NewApiKey>;
