import { type Static, Type } from '@sinclair/typebox';

/** A challenge in version 2 of ALTCHA's format. */
export const BotChallenge = Type.Object({
  parameters: Type.Object({
    algorithm: Type.String(),
    cost: Type.Integer(),
    expiresAt: Type.Integer({ description: 'In seconds since 1970' }),
    keyLength: Type.Integer(),
    keyPrefix: Type.String(),
    keySignature: Type.String(),
    nonce: Type.String(),
    salt: Type.String(),
  }),
  signature: Type.String(),
});
export type BotChallenge = Static<typeof BotChallenge>;

export const SolvedChallenge = Type.Object({
  challenge: BotChallenge,
  solution: Type.Object({ counter: Type.Integer(), derivedKey: Type.String() }),
});
export type SolvedChallenge = Static<typeof SolvedChallenge>;

export const SolutionField = Type.String({
  maxLength: 4096,
  description:
    'A solved challenge from `GET /api/bot-check`: `{challenge, solution}` as JSON, in base64. Without it the reply is 403.',
});
