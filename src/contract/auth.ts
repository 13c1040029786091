import { type Static, Type } from '@sinclair/typebox';
import { Text } from './common.ts';

export const LoginInput = Type.Object({
  username: Text({ description: 'The username or the email' }),
  password: Text(),
});
export type LoginInput = Static<typeof LoginInput>;

export const TokenReply = Type.Object({ token: Type.String({ description: 'An ES256 JWT' }) });
export type TokenReply = Static<typeof TokenReply>;

declare module './settings.ts' {
  interface FeatureSettings {
    /** Present under `STRICT_PROOF=on`. */
    strictProof: true;
  }
}

/** The second factors that a proof needs. If both are true, either will do. */
export const ProofFactors = Type.Object({
  needsCode: Type.Optional(Type.Boolean({ description: 'Send `code`, or else `passkey`' })),
  needsPasskey: Type.Optional(Type.Boolean({ description: 'Send `passkey`, or else `code`' })),
});
export type ProofFactors = Static<typeof ProofFactors>;

export const Proof = Type.Object({
  needs: Type.Union(
    [Type.Literal('password'), Type.Literal('fresh_login'), Type.Literal('nothing')],
    { description: '`nothing` is for a user with no password who has just logged in' },
  ),
  ...ProofFactors.properties,
});
export type Proof = Static<typeof Proof>;

export interface TokenClaims {
  /** `sub`, `userId` and `id` all hold the user's id: clients differ on which one they read. */
  sub: string;
  userId: string;
  id: string;
  username: string;
  roles: string[];
  sid: string;
  iss: string;
  aud: string;
  iat: number;
  exp: number;
}
