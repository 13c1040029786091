import { jwtDecode } from 'jwt-decode';
import type { TokenClaims } from '../../../contract/auth.ts';
import type { Storage } from '../../shared/connectivity/storage.ts';

export interface SignedInUser {
  userId: string;
  username: string;
}

/**
 * Reads the user from a JWT. A Symfony API names the id `userId` or `id`, and it may be a number.
 */
export function readToken(idToken: string): SignedInUser & { roles: string[] } {
  const claims = jwtDecode<Partial<TokenClaims>>(idToken);
  const userId = claims.userId ?? claims.id;
  if (userId === undefined) throw new Error('The token has neither a userId nor an id claim.');
  return {
    userId: String(userId),
    username: claims.username ?? '',
    roles: Object.values(claims.roles ?? []),
  };
}

/** Returns the user who is signed in according to localStorage, which all tabs share. */
export function getRemembered(storage: Storage): SignedInUser | undefined {
  const { userId, username }: Partial<SignedInUser> = Object(storage.read('profile'));
  const isWhole = typeof userId === 'string' && typeof username === 'string';
  return isWhole ? { userId, username } : undefined;
}

/** @public @deprecated Earlier names, which forks may use. */
export { type SignedInUser as Identity };
