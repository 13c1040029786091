import { createDecoder, createSigner } from 'fast-jwt';
import type { TokenClaims } from '../../../contract/auth.ts';
import type { Db, User } from '../../db/schema.ts';
import type { Config } from '../config/config.ts';
import { type ApiError, unauthorized } from '../errors.ts';
import { reachableRoles } from '../roles.ts';
import { type Clock, type Instant, SECOND } from '../time.ts';
import type { Vault } from '../vault.ts';
import { currentOf, listKeys, openPrivateKey } from './keys.ts';
import { createVerifiers } from './verifiers.ts';

type Verified = Pick<TokenClaims, 'sid' | 'exp'> & { kid: unknown };

export interface Tokens {
  /** The token expires after `ACCESS_TOKEN_TTL`, or at `notAfter` if that comes first. */
  issue: (user: User, sessionId: string, notAfter?: Instant) => Promise<string>;
  /** Checks the signature and expiry, and returns the session's id. That session may have ended. */
  verify: (token: string) => Promise<string>;
}

const TOKENS_REMEMBERED = 10_000;

export const invalidToken = (): ApiError => unauthorized('invalid_token', 'Invalid JWT Token');

const decode = createDecoder({ complete: true });

/** Returns `undefined` if `read` throws, as the JWT library does for any invalid token. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const kidOf = (token: string): unknown =>
  attempt(() => (decode(token) as { header: { kid: unknown } }).header.kid);

export function createTokens(config: Config, db: Db, vault: Vault, clock: Clock): Tokens {
  const { publicUrl, accessTokenTtl } = config;
  const getVerifier = createVerifiers(config, db);
  // Verified tokens are cached, because checking a signature costs more than the rest of a request.
  const remembered = new Map<string, Verified>();
  let signer: { kid: string; sign: (claims: TokenClaims) => string } | undefined;

  async function checkSignature(token: string, now: Instant): Promise<Verified> {
    const seen = remembered.get(token);
    const kid = seen?.kid ?? kidOf(token);
    const verify = kid ? await getVerifier(kid, now) : undefined;
    if (verify && seen) return seen;
    const claims = attempt(() => verify?.(token));
    if (!claims) throw invalidToken();
    if (remembered.size >= TOKENS_REMEMBERED) remembered.clear();
    const verified = { kid, sid: claims.sid, exp: claims.exp };
    remembered.set(token, verified);
    return verified;
  }

  return {
    async issue({ id, username, roles }, sid, notAfter = Infinity) {
      // The keys are read each time, so that a rotation applies on every instance at once.
      const keys = await listKeys(db);
      const now = clock.now();
      const current = currentOf(keys, now);
      if (!current) throw new Error('The database has no signing key.');
      if (signer?.kid !== current.id) {
        const [kid, key] = [current.id, openPrivateKey(vault, current)];
        signer = { kid, sign: createSigner({ algorithm: 'ES256', key, kid }) };
      }
      const iat = Math.floor(now / SECOND);
      const who = { sub: id, userId: id, id, username, roles: reachableRoles(roles), sid };
      return signer.sign({
        ...who,
        iss: publicUrl,
        aud: publicUrl,
        iat,
        exp: Math.min(iat + accessTokenTtl, Math.floor(notAfter / SECOND)),
      });
    },
    async verify(token) {
      const now = clock.now();
      const { sid, exp } = await checkSignature(token, now);
      if (exp * SECOND <= now) throw unauthorized('expired_token', 'Expired JWT Token');
      return sid;
    },
  };
}
