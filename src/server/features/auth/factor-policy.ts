// The rule of REQUIRE_SECOND_FACTOR. `features/second-factor` makes login steps of it.
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import type { Actor } from '../../shared/http/api.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { evidenceOf, hasTwoFactors } from '../sessions/evidence.ts';

export function mustUseTwoFactors({ config }: Context, user: Pick<User, 'roles'>): boolean {
  const { secondFactorRoles: listed } = config;
  return listed.length > 0 && reachableRoles(user.roles).some((role) => listed.includes(role));
}

export const isTwoFactorSession = ({ methods = '' }: Actor): boolean =>
  hasTwoFactors(evidenceOf({ methods, provenAt: null }));

/**
 * A session is judged by what its own login passed, and not by what its user has set up since. So
 * one from before the setting, or before the user got a listed role, opens nothing.
 */
export const meetsFactorPolicy = (ctx: Context, actor: Actor): boolean =>
  !mustUseTwoFactors(ctx, actor) || isTwoFactorSession(actor);
