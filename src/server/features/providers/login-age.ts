import type { IDToken } from 'openid-client';
import { SECOND } from '../../shared/time.ts';

/** Entra sets `iat` five minutes back, so `auth_time` can be the later of the two. */
const LONGEST_LEAD_SECONDS = 10 * 60;

/**
 * How many milliseconds ago the provider last authenticated the user, or null if it does not say.
 * Both timestamps come from the provider, so its clock need not agree with ours.
 */
export function loginAgeOf({ iat, auth_time: loggedInAt }: IDToken): number | null {
  if (!loggedInAt || loggedInAt > iat + LONGEST_LEAD_SECONDS) return null;
  return Math.round(Math.max(0, iat - loggedInAt) * SECOND);
}
