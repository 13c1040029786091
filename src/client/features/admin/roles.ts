export const ADMIN = 'ROLE_ADMIN';
export const SUPER_ADMIN = 'ROLE_SUPER_ADMIN';

const LABELS = new Map([
  ['ROLE_USER', 'User'],
  [ADMIN, 'Admin'],
  [SUPER_ADMIN, 'Super admin'],
]);

export const labelOf = (role: string): string => LABELS.get(role) ?? role;

export const isAdminRole = (role: string): boolean => role === ADMIN || role === SUPER_ADMIN;

export const KEYS_REVOKED = 'API keys that they made here are revoked for good.';

/** Only a super admin may change a super admin. */
export const mayChange = (ownRoles: string[], theirRoles: string[]): boolean =>
  ownRoles.includes(SUPER_ADMIN) || !theirRoles.includes(SUPER_ADMIN);

export function isRemovable(role: string, held: string[]): boolean {
  const isIncluded = role === 'ROLE_USER' || (role === ADMIN && held.includes(SUPER_ADMIN));
  // An imported role may have any name. In a URL, these two would lead to another route.
  return !isIncluded && role !== '.' && role !== '..';
}
