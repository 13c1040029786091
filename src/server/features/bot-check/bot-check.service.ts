import { randomInt } from 'node:crypto';
import { Value } from '@sinclair/typebox/value';
import { createChallenge, verifySolution } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { type BotChallenge, SolvedChallenge } from '../../../contract/bot-check.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { spendSolution } from './bot-check.queries.ts';

/** PBKDF2's iterations in one try. The server pays for one try, when it makes the challenge. */
const COST = 2000;
const LIFETIME = 10 * MINUTE;
/** How long a used solution is kept past its expiry, in case another instance's clock is behind. */
const CLOCK_MARGIN = HOUR;

const MESSAGES = {
  bot_check_required: 'This request needs a solved bot check.',
  bot_check_failed: 'The bot check failed or has expired. Please try again.',
};

/** With the answer signed too, verifying takes two HMACs and no PBKDF2. */
const secretsOf = ({
  vault,
}: Context): Record<'hmacSignatureSecret' | 'hmacKeySignatureSecret', string> => ({
  hmacSignatureSecret: vault.digest('bot check', 'challenge'),
  hmacKeySignatureSecret: vault.digest('bot check', 'answer'),
});

export const issueChallenge = (ctx: Context): Promise<BotChallenge> =>
  createChallenge({
    algorithm: 'PBKDF2/SHA-256',
    cost: COST,
    counter: randomInt(ctx.config.botCheckTries),
    expiresAt: new Date(ctx.clock.now() + LIFETIME),
    deriveKey,
    ...secretsOf(ctx),
  }) as Promise<BotChallenge>;

function decode(payload: string): SolvedChallenge | undefined {
  try {
    const decoded: unknown = JSON.parse(Buffer.from(payload, 'base64').toString());
    return Value.Check(SolvedChallenge, decoded) ? decoded : undefined;
  } catch {
    return undefined;
  }
}

/** Returns false for a solution that is malformed, wrong, expired or already used. */
async function redeem(ctx: Context, payload: string): Promise<boolean> {
  const solved = decode(payload);
  if (!solved) return false;
  const { verified } = await verifySolution({ ...solved, deriveKey, ...secretsOf(ctx) });
  const { nonce, expiresAt } = solved.challenge.parameters;
  if (!verified || expiresAt * SECOND <= ctx.clock.now()) return false;
  // The nonce is signed, so it is the same however the solution is encoded.
  return spendSolution(ctx.db, nonce, expiresAt * SECOND + CLOCK_MARGIN);
}

/** Uses the solution up, or throws a 403 that holds a new challenge. Call it outside a transaction. */
export async function requireSolution(ctx: Context, payload?: string): Promise<void> {
  if (payload && (await redeem(ctx, payload))) return;
  const type = payload ? 'bot_check_failed' : 'bot_check_required';
  throw new ApiError(403, type, MESSAGES[type], { details: { altcha: await issueChallenge(ctx) } });
}
