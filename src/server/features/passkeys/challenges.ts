import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { MINUTE } from '../../shared/time.ts';
import { insertSpentChallenge } from './passkeys.queries.ts';

// Anybody may ask for a challenge, so it is signed rather than stored. It gets a database row only
// once a passkey has answered it, and that row prevents a replay on any instance.

const LIFETIME = 15 * MINUTE;

function sign({ vault }: Context, scope: string[], expiry: string, nonce: string): string {
  return `${expiry}.${nonce}.${vault.digest('passkey challenge', expiry, nonce, ...scope)}`;
}

/** The challenge is accepted only by a `spendChallenge` call with the same `scope`. */
export const issueChallenge = (ctx: Context, scope: string[]): string =>
  sign(ctx, scope, String(ctx.clock.now() + LIFETIME), newSecret());

export async function spendChallenge(
  tx: Transaction,
  scope: string[],
  challenge: string,
): Promise<void> {
  const [expiry = '', nonce = ''] = challenge.split('.');
  const id = hashSecret(sign(tx, scope, expiry, nonce));
  const isLive = hashSecret(challenge) === id && Number(expiry) > tx.clock.now();
  // The row outlasts the challenge, in case the instances' clocks differ.
  const expiresAt = Number(expiry) + LIFETIME;
  if (isLive && (await insertSpentChallenge(tx.db, { id, expiresAt }))) return;
  throw new ApiError(400, 'invalid_challenge', 'This request has expired. Please try again.');
}
