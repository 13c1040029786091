import { Type } from '@sinclair/typebox';
import { Text } from './common.ts';

// WebAuthn allows a credential id of 1023 bytes.
export const CredentialId = Text({ maxLength: 1364 });
export const Bytes = Text({ maxLength: 32_768, description: 'Base64url' });

/** A passkey's answer to a challenge. */
export const Assertion = Type.Object({
  id: CredentialId,
  response: Type.Object({
    clientDataJSON: Bytes,
    authenticatorData: Bytes,
    signature: Bytes,
    userHandle: Type.Optional(Type.Union([Bytes, Type.Null()])),
  }),
});
