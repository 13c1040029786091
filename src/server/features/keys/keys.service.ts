import { createPublicKey } from 'node:crypto';
import type { Context } from '../../shared/context.ts';
import type { Instant } from '../../shared/time.ts';
import { changeKeys, expiryOf, insertKey, listKeys } from '../../shared/tokens/keys.ts';
import { emitEvent } from '../events/emit.ts';
import { ensureTransaction } from '../events/ensure-transaction.ts';
import { deleteKey, retireKeys } from './keys.queries.ts';

interface Rotation {
  /**
   * Milliseconds between publishing the new key and signing with it, so that other back ends can
   * fetch it first.
   */
  delay?: number;
  /** Deletes the old keys at once, which invalidates the tokens that they signed. */
  revoke?: boolean;
}

/** Replaces the key of the API's tokens, whose id it returns, and the keys of every feature. */
export async function rotateKeys(
  ctx: Context,
  { delay = 0, revoke = false }: Rotation = {},
): Promise<{ kid: string; signsFrom: Instant }> {
  const { db, vault, clock } = ctx;
  const features = await ctx.features();
  const { kid, signsFrom } = await changeKeys(db, async (transaction) => {
    const now = clock.now();
    await retireKeys(transaction, now + delay);
    if (revoke) for (const { id } of await listKeys(transaction)) await deleteKey(transaction, id);
    const { id } = await insertKey(transaction, vault, now);
    await ensureTransaction({ ...ctx, db: transaction }, (tx) =>
      emitEvent(tx, 'signing_key.rotated', {
        subject: { type: 'signing_key', id },
        data: { reason: revoke ? 'revoked' : undefined },
      }),
    );
    return { kid: id, signsFrom: now + delay };
  });
  for (const feature of features) await feature.rotateKeys?.(ctx, { signsFrom, revoke });
  return { kid, signsFrom };
}

/** As JSON Web Keys, the newest first. */
export async function listPublicKeys({ db, config, clock }: Context): Promise<object[]> {
  const valid = (await listKeys(db)).filter((key) => expiryOf(key, config) > clock.now());
  return valid.reverse().map(({ id, publicKey }) => ({
    ...createPublicKey(publicKey).export({ format: 'jwk' }),
    kid: id,
    alg: 'ES256',
    use: 'sig',
  }));
}

export async function deleteExpiredKeys({ db, config, clock }: Context): Promise<void> {
  for (const key of await listKeys(db)) {
    if (expiryOf(key, config) <= clock.now()) await deleteKey(db, key.id);
  }
}
