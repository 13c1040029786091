import { type Static, Type } from '@sinclair/typebox';
import { Timestamp } from './common.ts';

declare module './settings.ts' {
  interface FeatureSettings {
    /** In seconds. This and `sessionNotice` are left out while sessions have the default limits. */
    sessionTtl: number;
    /** A sentence that tells users when their sessions end. */
    sessionNotice: string;
  }
}

/** A check that a login has passed. A login with two of them counts as two-factor. */
export type LoginMethod =
  | 'password'
  | 'passkey'
  | 'provider'
  | 'email_code'
  /** The PIN, fingerprint or face that a passkey checked. */
  | 'user_verification'
  | 'app_code'
  | 'recovery_code'
  | 'other';

export const Session = Type.Object({
  id: Type.String(),
  current: Type.Boolean(),
  browser: Type.String({ description: 'As in "Firefox on Linux"' }),
  mobile: Type.Boolean(),
  address: Type.String(),
  methods: Type.Optional(
    Type.Array(Type.Unsafe<LoginMethod>(Type.String()), { description: 'What its login passed' }),
  ),
  provenAt: Type.Optional({ ...Timestamp, description: 'When its user last proved who they are' }),
  createdAt: Timestamp,
  lastUsedAt: Timestamp,
});
export type Session = Static<typeof Session>;
