import { type Static, Type } from '@sinclair/typebox';
import { Field, Text, Timestamp } from './common.ts';
import { ProofInput } from './passwords.ts';
import { Assertion, Bytes, CredentialId } from './webauthn.ts';

export const Passkey = Type.Object({
  id: Type.String(),
  name: Type.String(),
  createdAt: Timestamp,
  lastUsedAt: Type.Optional(Timestamp),
});
export type Passkey = Static<typeof Passkey>;

export const PasskeyName = Type.Object({ name: Field() });
export type PasskeyName = Static<typeof PasskeyName>;

/** The name is also sent in this first request, so a bad one is refused before a key is created. */
export const PasskeyRequest = Type.Object({ name: Field(), ...ProofInput.properties });
export type PasskeyRequest = Static<typeof PasskeyRequest>;

export const CeremonyOptions = Type.Unsafe<{ challenge: string }>({
  type: 'object',
  additionalProperties: true,
  description: "WebAuthn's options for the browser, in their JSON form",
});

export const NewPasskey = Type.Object({
  name: Field(),
  credential: Type.Object({
    id: CredentialId,
    response: Type.Object({
      clientDataJSON: Bytes,
      attestationObject: Bytes,
      transports: Type.Optional(Type.Array(Text({ maxLength: 32 }), { maxItems: 16 })),
    }),
  }),
});
export type NewPasskey = Static<typeof NewPasskey>;

export const PasskeyLoginInput = Type.Object({ credential: Assertion });
export type PasskeyLoginInput = Static<typeof PasskeyLoginInput>;
