import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/web/pbkdf2';
import type { BotChallenge } from '../../../contract/bot-check.ts';
import { ApiError } from '../connectivity/apiError.ts';

const TOO_SLOW = 'The bot check took too long on this device. Please try again.';

/** Returns the value for a request's field `altcha`. WebCrypto does the work off the main thread. */
export async function solve(challenge: BotChallenge): Promise<string> {
  const solution = await solveChallenge({
    challenge,
    // A page that came over plain http has no WebCrypto, except on localhost.
    deriveKey: crypto.subtle ? deriveKey : (await import('./deriveInScript.ts')).deriveInScript,
  });
  if (!solution) throw new ApiError(TOO_SLOW, 0);
  return btoa(JSON.stringify({ challenge, solution }));
}
