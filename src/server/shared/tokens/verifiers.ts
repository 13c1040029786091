import { createVerifier } from 'fast-jwt';
import type { TokenClaims } from '../../../contract/auth.ts';
import type { Db } from '../../db/schema.ts';
import type { Config } from '../config/config.ts';
import { type Instant, SECOND } from '../time.ts';
import { expiryOf, listKeys, type SigningKey } from './keys.ts';

/** Throws unless the token was signed with this key, for this server. */
type Verifier = (token: string) => TokenClaims;

type GetVerifier = (kid: unknown, now: Instant) => Promise<Verifier | undefined>;

/** How long keys are cached, and so how long an instance may still accept a revoked key. */
const KEYS_KEPT = 5 * SECOND;

/**
 * Returns a function that finds the verifier of an unexpired key. An unknown `kid` reloads the
 * keys, so a new key works at once.
 */
export function createVerifiers(config: Config, db: Db): GetVerifier {
  const checks = { allowedIss: config.publicUrl, allowedAud: config.publicUrl };
  let known = new Map<unknown, { verify: Verifier; expiresAt: Instant }>();
  let learntAt = 0;

  const verifierOf = ({ id, publicKey: key }: SigningKey): Verifier =>
    known.get(id)?.verify ??
    createVerifier({ key, algorithms: ['ES256'], ignoreExpiration: true, ...checks });

  return async (kid, now) => {
    if (!known.has(kid) || Math.abs(now - learntAt) >= KEYS_KEPT) {
      const keys = await listKeys(db);
      known = new Map(
        keys.map((key) => [key.id, { verify: verifierOf(key), expiresAt: expiryOf(key, config) }]),
      );
      learntAt = now;
    }
    const key = known.get(kid);
    return key && key.expiresAt > now ? key.verify : undefined;
  };
}
