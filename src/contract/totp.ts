import { type Static, Type } from '@sinclair/typebox';
import { Field, Timestamp } from './common.ts';

export const TotpStatus = Type.Object({
  enabled: Type.Boolean(),
  createdAt: Type.Optional(Timestamp),
  recoveryCodesLeft: Type.Integer(),
  required: Type.Optional(Type.Boolean({ description: 'True if the user must use two factors' })),
});
export type TotpStatus = Static<typeof TotpStatus>;

export const TotpSetup = Type.Object({
  secret: Type.String({ description: 'The key in Base32, for typing' }),
  uri: Type.String({ description: 'The same as an otpauth:// URI, for a QR code' }),
});
export type TotpSetup = Static<typeof TotpSetup>;

export const CodeInput = Type.Object({ code: Field() });
export type CodeInput = Static<typeof CodeInput>;

export const RecoveryCodes = Type.Object({ recoveryCodes: Type.Array(Type.String()) });
export type RecoveryCodes = Static<typeof RecoveryCodes>;

export const SecondFactorInput = Type.Object({
  challenge: Field(),
  code: Field(),
  trustDevice: Type.Optional(Type.Boolean({ description: 'Skip this step here for 30 days' })),
});
export type SecondFactorInput = Static<typeof SecondFactorInput>;

export const TrustedDevice = Type.Object({
  id: Type.String(),
  current: Type.Boolean(),
  browser: Type.String(),
  address: Type.String(),
  createdAt: Timestamp,
  expiresAt: Timestamp,
});
export type TrustedDevice = Static<typeof TrustedDevice>;
