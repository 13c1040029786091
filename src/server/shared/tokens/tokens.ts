import { createDecoder, createSigner, createVerifier } from 'fast-jwt';
import type { TokenClaims } from '../../../contract/auth.ts';
import type { Db, User } from '../../db/schema.ts';
import type { Config } from '../config/config.ts';
import { type ApiError, unauthorized } from '../errors.ts';
import { reachableRoles } from '../roles.ts';
import { type Clock, SECOND } from '../time.ts';
import type { Vault } from '../vault.ts';
import { getCurrentKey, listKeys, openPrivateKey } from './keys.ts';

type Verified = Pick<TokenClaims, 'sid' | 'exp'>;

export interface Tokens {
  issue: (user: User, sessionId: string) => Promise<string>;
  /** Checks signature and expiry, and gives the session's id. That session may have ended. */
  verify: (token: string) => Promise<string>;
}

const TOKENS_REMEMBERED = 10_000;

export const invalidToken = (): ApiError => unauthorized('invalid_token', 'Invalid JWT Token');

const decode = createDecoder({ complete: true });

/** Gives `undefined` where the library throws, which it does for any text that is no good token. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function createTokens(config: Config, db: Db, vault: Vault, clock: Clock): Tokens {
  const { publicUrl, accessTokenTtl } = config;
  const verifiers = new Map<unknown, (token: string) => Verified>();
  // A signature that was good stays good, and checking one costs more than the rest of a request.
  const remembered = new Map<string, Verified>();
  let signer: { kid: string; sign: (claims: TokenClaims) => string } | undefined;

  async function learnKeys(): Promise<void> {
    for (const { id, publicKey: key } of await listKeys(db)) {
      if (verifiers.has(id)) continue;
      const checks = { allowedIss: publicUrl, allowedAud: publicUrl, ignoreExpiration: true };
      verifiers.set(id, createVerifier({ key, algorithms: ['ES256'], ...checks }));
    }
  }

  async function checkSignature(token: string): Promise<Verified> {
    const kid = attempt(() => (decode(token) as { header: { kid: unknown } }).header.kid);
    if (kid && !verifiers.has(kid)) await learnKeys();
    const claims = attempt(() => verifiers.get(kid)?.(token));
    if (!claims) throw invalidToken();
    if (remembered.size >= TOKENS_REMEMBERED) remembered.clear();
    remembered.set(token, { sid: claims.sid, exp: claims.exp });
    return claims;
  }

  return {
    async issue({ id, username, roles }, sid) {
      // Looked up each time, so that a rotation holds on every instance at once.
      const current = await getCurrentKey(db);
      if (!current) throw new Error('The database has no signing key.');
      if (signer?.kid !== current.id) {
        const [kid, key] = [current.id, openPrivateKey(vault, current)];
        signer = { kid, sign: createSigner({ algorithm: 'ES256', key, kid }) };
      }
      const iat = Math.floor(clock.now() / SECOND);
      const who = { sub: id, userId: id, id, username, roles: reachableRoles(roles), sid };
      return signer.sign({
        ...who,
        iss: publicUrl,
        aud: publicUrl,
        iat,
        exp: iat + accessTokenTtl,
      });
    },
    async verify(token) {
      const { sid, exp } = remembered.get(token) ?? (await checkSignature(token));
      if (exp * SECOND <= clock.now()) throw unauthorized('expired_token', 'Expired JWT Token');
      return sid;
    },
  };
}
