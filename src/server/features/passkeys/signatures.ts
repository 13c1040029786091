import type { PasskeyLoginInput } from '../../../contract/passkeys.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { limit, limitGuesses, networkOf } from '../../shared/rate-limits.ts';
import { MINUTE } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { readSignature } from './answers.ts';
import { spendChallenge } from './challenges.ts';
import { getPasskey, getPasskeyByCredential, updatePasskey } from './passkeys.queries.ts';
import { setSecondStepOnly } from './passkeys.service.ts';

export interface Signature {
  userId: string;
  /** True if the passkey checked a PIN, a fingerprint or a face. */
  userVerified: boolean;
  /** Uses the signature up, or throws if it no longer counts. The user's row must be locked. */
  spend: (tx: Transaction) => Promise<void>;
}

const failuresByAddress = limit('passkey logins', 100, 15 * MINUTE);

export const badPasskey = (): ApiError =>
  new ApiError(401, 'bad_passkey', 'This passkey does not work here. It may have been removed.');

function notByItself(): ApiError {
  const message = 'Your password was reset. Log in with it once, and then use this passkey.';
  return new ApiError(401, 'passkey_needs_password', message);
}

/**
 * Verifies a passkey's answer to a challenge of `scope`. With `ownerId` the passkey is a second
 * factor, and must be that user's.
 */
export async function requireSignature(
  ctx: Context,
  credential: PasskeyLoginInput['credential'],
  { scope, ownerId }: { scope: string[]; ownerId?: string },
  visit: Visit,
): Promise<Signature> {
  const passkey = await getPasskeyByCredential(ctx.db, credential.id);
  if (!passkey || (ownerId ?? passkey.userId) !== passkey.userId) throw badPasskey();
  const { id, userId } = passkey;
  const answer = await limitGuesses(ctx, [failuresByAddress(networkOf(visit.address))], () =>
    readSignature(ctx.config, credential, passkey),
  );
  if (!answer) {
    const failure = ownerId ? 'second_factor_failed' : 'login_failed';
    await recordEvent(ctx, userId, failure, visit, { method: 'passkey' });
    throw badPasskey();
  }
  const { challenge, newCounter, userVerified } = answer;

  async function spend(tx: Transaction): Promise<void> {
    // While the signature was checked, the passkey may have been removed or used again.
    const current = await getPasskey(tx.db, id);
    if (!current || (current.counter > 0 && newCounter <= current.counter)) throw badPasskey();
    if (current.secondStepOnly && !ownerId) throw notByItself();
    await spendChallenge(tx, scope, challenge);
    await setSecondStepOnly(tx, current, false);
    await updatePasskey(tx.db, id, { counter: newCounter, lastUsedAt: tx.clock.now() });
  }
  return { userId, userVerified, spend };
}
