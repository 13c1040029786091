import type { AccountClaims } from 'oidc-provider';
import type { LoginMethod } from '../../../../contract/sessions.ts';
import type { Context } from '../../../shared/context.ts';
import { SECOND } from '../../../shared/time.ts';
import { evidenceOf, hasTwoFactors } from '../../sessions/evidence.ts';
import type { SessionRow } from '../../sessions/sessions.queries.ts';
import { getUser } from '../../users/users.queries.ts';
import { groupsFor } from '../access.ts';
import { getClient } from '../clients/find-clients.ts';

/** The `acr` of a login with two factors. It is from OpenID's PAPE, and many apps know it. */
export const MULTI_FACTOR = 'http://schemas.openid.net/pape/policies/2007/06/multi-factor';

/** From IANA's registry, except for `fed`, which is the usual value for another provider. */
const AMR: Record<LoginMethod, string[]> = {
  password: ['pwd'],
  passkey: ['pop'],
  user_verification: ['user'],
  provider: ['fed'],
  email_code: ['otp'],
  app_code: ['otp'],
  recovery_code: ['otp'],
  other: [],
};

interface Authentication {
  acr?: string;
  amr?: string[];
  authTime?: number;
}

/** Each is left out if the session does not know it. */
export function authenticationOf(session: SessionRow): Authentication {
  const evidence = evidenceOf(session);
  const amr = [...new Set(evidence.methods.flatMap((method) => AMR[method]))];
  if (hasTwoFactors(evidence)) amr.push('mfa');
  return {
    acr: hasTwoFactors(evidence) ? MULTI_FACTOR : undefined,
    amr: amr.length > 0 ? amr : undefined,
    authTime: evidence.provenAt === null ? undefined : Math.floor(evidence.provenAt / SECOND),
  };
}

/** The user's claims as they are now. The library keeps those that the granted scopes cover. */
export async function claimsOf(
  ctx: Context,
  sub: string,
  clientId: string,
): Promise<AccountClaims> {
  const [user, client] = await Promise.all([getUser(ctx.db, sub), getClient(ctx, clientId)]);
  if (!user || !client) return { sub };
  return {
    sub,
    name: user.username,
    preferred_username: user.username,
    email: user.email,
    email_verified: user.emailVerified,
    groups: await groupsFor(ctx, user, client),
  };
}
