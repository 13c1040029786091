import { type Static, Type } from '@sinclair/typebox';
import { Timestamp } from './common.ts';

export const Session = Type.Object({
  id: Type.String(),
  current: Type.Boolean(),
  browser: Type.String({ description: 'As in "Firefox on Linux"' }),
  mobile: Type.Boolean(),
  address: Type.String(),
  createdAt: Timestamp,
  lastUsedAt: Timestamp,
});
export type Session = Static<typeof Session>;
