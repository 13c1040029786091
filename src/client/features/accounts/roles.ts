import type { Account, Role } from '../../../contract/accounts.ts';

export const ROLE_NAMES: Record<Role, string> = { manager: 'Manager', member: 'Member' };

export const roleIn = ({ users }: Account, userId: string): Role =>
  users.find(({ id }) => id === userId)?.role ?? 'member';

export const isLastManager = ({ users }: Account, userId: string): boolean =>
  !users.some(({ id, role }) => role === 'manager' && id !== userId);
