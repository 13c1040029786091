import type { Principal, Vote } from './voters.ts';

export const ROLE_USER = 'ROLE_USER';
export const ROLE_ADMIN = 'ROLE_ADMIN';

export { isRoleName, ROLE_NAME_RULE } from '../../contract/limits.ts';

const INCLUDES = new Map([
  ['ROLE_SUPER_ADMIN', [ROLE_ADMIN]],
  [ROLE_ADMIN, [ROLE_USER]],
]);

/** The given roles with all that they include. Everybody has `ROLE_USER`. */
export function reachableRoles(roles: string[]): string[] {
  const reached = new Set(roles);
  for (const role of reached) INCLUDES.get(role)?.forEach((included) => reached.add(included));
  return [...reached.add(ROLE_USER)];
}

/** Votes on actions that are role names, such as `ROLE_ADMIN`, and abstains on all others. */
export function roleVoter(user: Principal, action: string): Vote {
  if (!action.startsWith('ROLE_')) return 'abstain';
  return reachableRoles(user.roles).includes(action) ? 'grant' : 'deny';
}
