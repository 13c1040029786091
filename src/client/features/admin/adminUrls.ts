import { path } from '../../shared/connectivity/api.ts';

export const USERS_PAGE = '/admin/users';

export const userPage = (id: string): string => path`/admin/users/${id}`;

/** The events that have this id as their subject or their actor. */
export const auditLogOf = (id: string): string => path`/admin/audit-log?user=${id}`;
